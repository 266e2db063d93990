import { bridge } from '../api/transport.ts';
import { cancelOnRemoval } from './image-loading.ts';

interface Load {
  start: () => void;
  isUrgent: () => boolean;
}

/**
 * A browser opens six connections to a server, and the events take one. Thumbnails that are still
 * being drawn would hold all the others, and keep every call and edit waiting behind them.
 */
const mostAtOnce = bridge ? 24 : 4;
const mostRemembered = 5000;

const waiting = new Set<Load>();
const running = new Set<Load>();
/** The browser has these in its cache, so they need no turn. */
const loaded = new Set<string>();

function startNext(): void {
  while (running.size < mostAtOnce) {
    const loads = [...waiting];
    const next = loads.find((load) => load.isUrgent()) ?? loads[0];
    if (!next) return;
    waiting.delete(next);
    running.add(next);
    next.start();
  }
}

/** Gives the image its source when its turn comes, the urgent first. Returns what cancels that. */
export function loadInTurn(image: HTMLImageElement, src: string, isUrgent: () => boolean) {
  const load: Load = { start: () => (image.src = src), isUrgent };
  const leave = () => {
    waiting.delete(load);
    running.delete(load);
    queueMicrotask(startNext);
  };
  const remember = () => {
    if (waiting.has(load)) return;
    if (loaded.size >= mostRemembered) loaded.clear();
    loaded.add(src);
    leave();
  };
  image.addEventListener('load', remember);
  if (loaded.has(src)) load.start();
  else waiting.add(load);
  // By then the whole screenful has joined the queue.
  queueMicrotask(startNext);

  return () => {
    image.removeEventListener('load', remember);
    cancelOnRemoval(image)();
    leave();
  };
}
