import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { folded, stemOf } from '../../scan/family.ts';
import { isMedia, roleByName } from '../../scan/file-kinds.ts';

const mostFoldersKept = 64;

const stemKey = (path: string) => stemOf(folded(basename(path)));

/** `a.xmp` would speak for `a.cr2` and for an unrelated `a.nef`; then each gets `a.ext.xmp`. */
export class SidecarNames {
  readonly #mediaByStem = new Map<string, Map<string, string[]>>();

  unambiguous(sidecar: string, files: readonly { path: string; role: string }[]): string {
    const raw = files.find(
      ({ path, role }) => role === 'raw' && stemKey(path) === stemKey(sidecar),
    );
    if (!raw) return sidecar;
    const own = new Set(files.map(({ path }) => basename(path)));
    const namesakes = this.#mediaIn(dirname(sidecar)).get(stemKey(sidecar)) ?? [];
    return namesakes.every((name) => own.has(name)) ? sidecar : `${raw.path}.xmp`;
  }

  #mediaIn(folder: string): Map<string, string[]> {
    if (this.#mediaByStem.size > mostFoldersKept) this.#mediaByStem.clear();
    const media =
      this.#mediaByStem.get(folder) ??
      Map.groupBy(
        readdirSync(folder).filter((name) => isMedia(roleByName(name))),
        stemKey,
      );
    this.#mediaByStem.set(folder, media);
    return media;
  }
}
