import type { TaskState } from '../../../shared/api/app.ts';
import type { EventHub } from './event-hub.ts';

const announceEveryMs = 150;
const estimateAfterMs = 1500;

/** What long work gets: a way to show how far it is, and to hear of Cancel. */
export interface Task {
  signal: AbortSignal;
  progress: (done: number, total: number | null) => void;
}

interface Running {
  label: string;
  done: number;
  total: number | null;
  started: number;
  abort: AbortController;
}

/** The work shown in the status bar, and as progress on a terminal. */
export class Tasks {
  readonly #events: EventHub;
  readonly #running = new Map<number, Running>();
  #nextId = 1;
  #timer: NodeJS.Timeout | undefined;

  constructor(events: EventHub) {
    this.#events = events;
  }

  async run<T>(label: string, work: (task: Task) => Promise<T>): Promise<T> {
    const id = this.#nextId++;
    const running: Running = {
      label,
      done: 0,
      total: null,
      started: Date.now(),
      abort: new AbortController(),
    };
    this.#running.set(id, running);
    this.#announceSoon();
    try {
      return await work({
        signal: running.abort.signal,
        progress: (done, total) => {
          Object.assign(running, { done, total });
          this.#announceSoon();
        },
      });
    } finally {
      this.#running.delete(id);
      this.#events.emit('tasks', this.list());
    }
  }

  list(): TaskState[] {
    return [...this.#running].map(([id, running]) => ({
      id,
      label: running.label,
      done: running.done,
      total: running.total,
      secondsLeft: secondsLeft(running),
      cancelling: running.abort.signal.aborted,
    }));
  }

  cancel(id: number): void {
    this.#running.get(id)?.abort.abort();
    this.#announceSoon();
  }

  cancelAll(): void {
    for (const id of this.#running.keys()) this.cancel(id);
  }

  #announceSoon(): void {
    if (this.#timer) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#events.emit('tasks', this.list());
    }, announceEveryMs).unref();
  }
}

function secondsLeft({ done, total, started }: Running): number | null {
  const elapsed = Date.now() - started;
  if (total === null || done === 0 || elapsed < estimateAfterMs) return null;
  return Math.round(((elapsed / done) * Math.max(0, total - done)) / 1000);
}
