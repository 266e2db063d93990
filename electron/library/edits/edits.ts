import type { editsContract } from '../../../shared/api/edits.ts';
import type { Handlers } from '../../../shared/api/declaration.ts';
import { pending } from '../runtime/pending.ts';
import type { Needs } from '../services.ts';

/** The one path for every change: plan, apply, journal, undo. */
export interface Edits {
  calls: Handlers<typeof editsContract>;
  /** Answers `/plans/…`: thumbnails of planned files that are not in the catalogue yet. */
  respond(request: Request): Promise<Response>;
  /** Runs other work that changes photo files, in its turn and under the writers' lock. */
  exclusively<T>(work: () => Promise<T>): Promise<T>;
  /** Waits for the running batch to reach a safe point. */
  close(): Promise<void>;
}

/** Settles a batch that was interrupted, before anything else touches its files. */
export function openEdits(
  _services: Needs<'places' | 'metadata' | 'catalog' | 'scanner' | 'previews'>,
): Promise<Edits> {
  return Promise.resolve({ ...pending<Edits>('edits'), close: () => Promise.resolve() });
}
