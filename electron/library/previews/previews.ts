import { writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import type { Problem } from '../../../shared/api/folders.ts';
import { Failure } from '../../../shared/failure.ts';
import type { Item } from '../../../shared/item.ts';
import { inParallel } from '../runtime/in-parallel.ts';
import { causeOf } from '../runtime/system-error.ts';
import type { Task } from '../runtime/tasks.ts';
import type { Needs } from '../services.ts';
import { drawInBackground } from './background-drawing.ts';
import { Backlog } from './backlog.ts';
import { DecoderPool } from './decoder-pool.ts';
import { drawProblems } from './draw-problems.ts';
import { drawItem } from './item-sources.ts';
import type { Job, Result, Source } from './job.ts';
import { subjectAt } from './loose-file.ts';
import { pictureResponse, respondWithMedia } from './media-response.ts';
import { absenceOf, painter as openPainter } from './painter.ts';
import { PreviewCache } from './preview-cache.ts';
import { largestSide, targetOf } from './renditions.ts';

/** Draws items, in child processes, into a cache. */
export interface Previews {
  /** Answers `/media/…`. */
  respond(request: Request): Promise<Response>;
  /** A thumbnail of a file that is not in the catalogue, as on a card. */
  respondWithFile(path: string): Promise<Response>;
  /** Draws every thumbnail that the cache lacks and has room for, as a task. */
  drawAll(): Promise<{ drawn: number; problems: Problem[]; cacheFull: boolean }>;
  /**
   * Writes an upright sRGB JPEG with no metadata, never enlarged and never over another file. A
   * `longestSide` of null keeps every pixel. Rejects with a Failure that names the cause.
   */
  writeJpeg(item: Item, copy: { destination: string; longestSide: number | null }): Promise<void>;
  /** The thumbnail, squeezed into a square of bare RGB. Null unless the whole picture is there. */
  sketch(item: Item, side: number): Promise<Uint8Array | null>;
  /** Runs any job, behind whatever the window is waiting for. */
  decode(job: Job): Promise<Result>;
  /** How many jobs keep the decoders busy. */
  width: number;
  /** The items that could not be drawn. */
  problems(): Problem[];
  problemWith(item: Item): string | null;
  /** Starts the decoders ahead of pictures that are likely to be wanted. */
  warm(): void;
  /** Keeps drawing in the background as items arrive. */
  start(): void;
  close(): Promise<void>;
}

const timeLimitMs = 60_000;

export function openPreviews(services: Needs<'metadata' | 'catalog'>): Previews {
  const { catalog, metadata, settings, tasks, layout, log } = services;
  const cores = availableParallelism();
  const pool = new DecoderPool(Math.min(4, Math.max(2, cores)), {
    lowPriority: false,
    timeLimitMs,
  });
  const idlePool = new DecoderPool(cores > 4 ? 2 : 1, { lowPriority: true, timeLimitMs });
  const limit = () => settings.get().previewCacheMegabytes * 1_000_000;
  const cache = new PreviewCache(layout.previews, limit, log);
  const problems = drawProblems(services);
  const painter = openPainter(cache, problems, metadata);
  const closing = new AbortController();
  // One job waiting for each that runs, so that no decoder stands idle between two.
  const width = 2 * pool.size;

  function sketch(item: Item, side: number): Promise<Uint8Array | null> {
    return pool.use('batch', async (decode) => {
      const thumbnail = await painter.paint(item, 'thumbnail', decode, true);
      if (thumbnail.kind === 'undrawn' || problems.reasonFor(item) !== null) return null;
      const source: Source = { kind: 'embedded', images: [thumbnail.data] };
      const result = await decode({ source, target: { kind: 'sketch', side }, orientation: 1 });
      return result.kind === 'drawn' ? result.data : null;
    });
  }

  async function drawAll(task: Task) {
    const total = catalog.count('');
    const backlog = new Backlog(services, cache, painter);
    const passing: Problem[] = [];
    let drawn = 0;
    problems.forgetStopped();
    await inParallel(backlog.walk(task.signal), width, async (item) => {
      const result = await pool.use('batch', (decode) => painter.paint(item, 'thumbnail', decode));
      task.progress(Math.min(total, Math.max(backlog.passed, drawn)), total);
      if (result.kind === 'drawn') drawn++;
      else if (result.obstacle === 'access') {
        passing.push({ path: item.path, stage: 'draw', reason: result.reason, itemId: item.id });
      }
    });
    return { drawn, problems: [...problems.list(), ...passing], cacheFull: !cache.hasRoom() };
  }

  async function respondWithFile(path: string): Promise<Response> {
    const subject = await subjectAt(path, metadata);
    const target = targetOf('thumbnail', { width: null, height: null });
    return pictureResponse(
      subject && (await pool.use('grid', (decode) => drawItem(subject, target, decode, metadata))),
    );
  }

  const writeJpeg: Previews['writeJpeg'] = async (item, { destination, longestSide }) => {
    const target = { kind: 'jpeg', side: Math.min(longestSide ?? Infinity, largestSide) } as const;
    const result =
      absenceOf(item) ??
      (await pool.use('batch', (decode) => drawItem(item, target, decode, metadata)));
    if (result.kind === 'undrawn') throw new Failure('unavailable', result.reason);
    await writeFile(destination, result.data, { flag: 'wx' }).catch((cause: unknown) => {
      throw new Failure('unavailable', `The copy cannot be written: ${causeOf(cause)}.`, { cause });
    });
  };

  return {
    respond: (request) => respondWithMedia(request, { catalog, painter, pool }),
    respondWithFile,
    drawAll: () => tasks.run('Drawing thumbnails', drawAll),
    writeJpeg,
    sketch,
    decode: (job) => pool.use('batch', (decode) => decode(job)),
    width,
    problems: problems.list,
    problemWith: (item) => absenceOf(item)?.reason ?? problems.reasonFor(item),
    warm: () => pool.warm(),
    start() {
      const backlog = new Backlog(services, cache, painter);
      drawInBackground(services, { cache, painter, backlog, idlePool, pool }, closing.signal);
    },
    close() {
      closing.abort();
      for (const part of [pool, idlePool, cache]) part.close();
      return Promise.resolve();
    },
  };
}
