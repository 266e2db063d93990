import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure } from '../../../../../shared/failure.ts';
import { realPathOf } from '../../../runtime/real-path.ts';
import { isWithin } from '../../../scan/paths.ts';
import { Territory } from '../../../scan/territory.ts';
import type { Draft, PlanSources } from '../../planner.ts';

/** The folder that the user chose for a move or an import. */
export interface TargetRoot {
  path: string;
  /** Whether no library folder covers it yet. */
  isNew: boolean;
}

/** Resolves the links in as much of a path as exists. */
function resolvedSoFar(path: string): string {
  if (!existsSync(path)) {
    if (dirname(path) === path) throw new Failure('not-found', `There is no drive ${path}.`);
    return join(resolvedSoFar(dirname(path)), basename(path));
  }
  if (!statSync(path).isDirectory()) throw new Failure('invalid', `${path} is not a folder.`);
  return realPathOf(path);
}

export function targetRootOf(typed: string, { scanner, layout }: PlanSources): TargetRoot {
  const real = resolvedSoFar(resolve(typed));
  // Behind a link that leads out of the library, photos are catalogued under the link's name.
  const path = [real, resolve(typed)].find((form) => scanner.folderOf(form) !== null) ?? real;
  if (new Territory([], layout).isOwn(real)) {
    throw new Failure('invalid', `${real} holds Lightkeep's own files. Choose another folder.`);
  }
  const offline = scanner.folders().find((folder) => !folder.online && isWithin(path, folder.path));
  if (offline) {
    throw new Failure('unavailable', `${offline.path} is offline. Connect it, and scan again.`);
  }
  return { path, isNew: scanner.folderOf(path) === null };
}

/** Photos that left the library's folders would drop out of the catalogue and their albums. */
export function joiningLibrary(root: TargetRoot | null, draft: Draft): Draft {
  if (!root?.isNew) return draft;
  const note = `${root.path} will be added to the library's folders.`;
  return { ...draft, libraryFolder: root.path, notes: () => [...(draft.notes?.() ?? []), note] };
}
