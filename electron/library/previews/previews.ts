import type { Problem } from '../../../shared/api/folders.ts';
import { pending } from '../runtime/pending.ts';
import type { Needs } from '../services.ts';

/** Draws items, in child processes, into a cache. */
export interface Previews {
  /** Answers `/media/…`. */
  respond(request: Request): Promise<Response>;
  /** A thumbnail of a file that is not in the catalogue, as on a card. */
  respondWithFile(path: string): Promise<Response>;
  /** Draws every thumbnail that the cache lacks, as a task. */
  drawAll(): Promise<{ drawn: number; problems: Problem[] }>;
  /** The items that could not be drawn. */
  problems(): Problem[];
  /** Keeps drawing in the background as items arrive. */
  start(): void;
  close(): Promise<void>;
}

export function openPreviews(_services: Needs<'metadata' | 'catalog'>): Previews {
  return pending('previews');
}
