import { realPathOf } from '../../runtime/real-path.ts';
import { hashOf, withContent } from '../delta/content.ts';
import { applyDelta } from '../delta/delta.ts';
import { FileProblem } from '../disk/file-problem.ts';
import {
  existingFile,
  fileAt,
  requireWritableFile,
  requireWritableFolderOf,
} from '../disk/file-state.ts';
import { flushFoldersOf, seal, sidecarAccess } from '../disk/flushing.ts';
import { writeHashed } from '../disk/placing.ts';
import type { Entry, Rewrite, Side, WriteWork } from '../journal/entry.ts';
import type { Run } from './run.ts';
import { swapIn, withTemporaries, type Swap } from './swapping.ts';

export function otherSide(side: Side): Side {
  return side === 'before' ? 'after' : 'before';
}

function changedSince(run: Run, entry: Entry, path: string): FileProblem {
  const later = run.journal.trail.lastWriteSince(path, entry.tick);
  const batch = later && later.batch !== run.batch.id && run.journal.batches.get(later.batch);
  const by = batch ? `; the last batch to change it was ${batch.id} (${batch.title})` : '';
  return new FileProblem(path, `The file has changed since, and was left as it is${by}.`);
}

/** Builds one side of a rewrite from the other, in a temporary file. Null if it is that already. */
export async function prepareRestore(
  run: Run,
  entry: Entry<WriteWork>,
  rewrite: Rewrite,
  side: Side,
  temporaryBeside: (path: string) => string,
): Promise<Swap | null> {
  const { path, [side]: wanted } = rewrite;
  const expected = rewrite[otherSide(side)];
  const seen = fileAt(path);
  // A sidecar that is gone counts as removed only while the photo's disk is there.
  const photo = seen ?? existingFile(expected && wanted ? path : entry.work.path);
  const realPath = seen ? realPathOf(path) : path;

  return withContent(seen && realPath, async (current): Promise<Swap | null> => {
    const hash = seen ? await hashOf(current) : undefined;
    if (hash === wanted?.hash) return null;
    if (hash !== expected?.hash) throw changedSince(run, entry, path);
    if (seen) requireWritableFile(path);
    requireWritableFolderOf(realPath);
    if (!wanted) return seen && { kind: 'remove', path, realPath, seen };

    const temporary = temporaryBeside(realPath);
    const address = { seq: entry.seq, rewrite: entry.work.rewrites.indexOf(rewrite), side };
    const bytes = applyDelta(current, run.entries.delta(address, wanted.pieces));
    if ((await writeHashed(temporary, bytes)) !== wanted.hash) {
      throw new FileProblem(path, 'Its undo data is damaged, so the file was left as it is.');
    }
    await seal(temporary, seen ?? sidecarAccess(photo), wanted.mtimeMs, seen && realPath);
    if (!seen) return { kind: 'make', path, realPath, temporary };
    return { kind: 'replace', path, realPath, temporary, seen };
  });
}

/** Takes back the half of an item that had been swapped when the rest could not be. */
export function restoreNow(
  run: Run,
  entry: Entry<WriteWork>,
  rewrites: readonly Rewrite[],
  side: Side,
): Promise<void> {
  return withTemporaries(run, async (temporaryBeside) => {
    for (const rewrite of rewrites) {
      const swap = await prepareRestore(run, entry, rewrite, side, temporaryBeside);
      if (!swap) continue;
      await swapIn(swap);
      await flushFoldersOf([swap.realPath]);
    }
  });
}
