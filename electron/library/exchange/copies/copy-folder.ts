import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Rendering } from '../../../../shared/template/rendering.ts';
import { nameKey } from '../../../../shared/template/safe-name.ts';
import { flushFolder } from '../../edits/disk/flushing.ts';
import { copyVerified, placeFile } from '../../edits/disk/placing.ts';
import { temporaryBeside } from '../../edits/disk/temporary-files.ts';
import type { ReadyFile } from './clean-copy.ts';

/** The folder that copies go to. Nothing in it is ever overwritten. */
export class CopyFolder {
  readonly #root: string;
  readonly #token = randomBytes(4).toString('hex');
  readonly #names = new Map<string, Set<string>>();

  constructor(root: string) {
    this.#root = root;
  }

  /** The files of one item get one and the same number where their name is taken. */
  async add(files: readonly ReadyFile[], { folders, stem }: Rendering): Promise<string[]> {
    const folder = join(this.#root, ...folders);
    const taken = await this.#namesIn(folder);
    const isFree = (start: string) =>
      files.every((file) => !taken.has(nameKey(start + file.ending)));
    let free = stem;
    for (let number = 1; !isFree(free); number += 1) free = `${stem}-${number}`;
    const placed: string[] = [];
    try {
      for (const { path, ending } of files) {
        taken.add(nameKey(free + ending));
        placed.push(await this.#place(path, join(folder, free + ending)));
      }
      return placed;
    } catch (error) {
      await Promise.all(placed.map((path) => rm(path)));
      throw error;
    }
  }

  async flush(): Promise<void> {
    for (const folder of this.#names.keys()) await flushFolder(folder);
  }

  async #place(from: string, to: string): Promise<string> {
    const temporary = temporaryBeside(to, this.#token);
    try {
      await copyVerified(from, temporary, null, (await stat(from)).mtimeMs);
      placeFile(temporary, to);
      return to;
    } finally {
      await rm(temporary, { force: true });
    }
  }

  async #namesIn(folder: string): Promise<Set<string>> {
    const known = this.#names.get(folder);
    if (known) return known;
    await mkdir(folder, { recursive: true });
    const names = new Set((await readdir(folder)).map(nameKey));
    this.#names.set(folder, names);
    return names;
  }
}
