import { relative, sep } from 'node:path';
import type { Layout } from '../runtime/layout.ts';
import { realPathOf } from '../runtime/real-path.ts';
import { isSkippedDirectory } from './file-kinds.ts';
import { isWithin } from './paths.ts';

/** Which library folder each path belongs to. Where folders nest, the innermost has it. */
export class Territory {
  readonly #folders: string[];
  readonly #own: string[];

  constructor(folders: readonly string[], layout: Layout) {
    this.#folders = folders.toSorted((a, b) => b.length - a.length);
    const root = realPathOf(layout.root);
    this.#own = [layout.previews, layout.journal, layout.backups, layout.scratch].map(
      (path) => root + path.slice(layout.root.length),
    );
  }

  /** Whether it is one of the directories in which Lightkeep keeps its own files. */
  isOwn(directory: string): boolean {
    return this.#own.some((own) => isWithin(directory, own));
  }

  /** Whether a walk through the directory above must turn back here. */
  isBorder(directory: string): boolean {
    return this.#folders.includes(directory) || this.#own.includes(directory);
  }

  /** Whether a walk from `folder` would come to `directory`. */
  reaches(folder: string, directory: string): boolean {
    if (!isWithin(directory, folder) || this.isOwn(directory)) return false;
    return !relative(folder, directory).split(sep).some(isSkippedDirectory);
  }

  /** The library folder whose scan covers a directory. */
  folderOf(directory: string): string | null {
    const folder = this.#folders.find((path) => isWithin(directory, path));
    return folder !== undefined && this.reaches(folder, directory) ? folder : null;
  }

  /** Whether a link leads out of the library, and not round in a circle. */
  leadsOut(link: string, target: string): boolean {
    return !this.isOwn(target) && this.folderOf(target) === null && !isWithin(link, target);
  }
}
