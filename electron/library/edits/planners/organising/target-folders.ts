import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { nameKey } from '../../../../../shared/template/safe-name.ts';
import { causeOf, errorCode } from '../../../runtime/system-error.ts';
import { isSkippedDirectory, roleByName } from '../../../scan/file-kinds.ts';

/** A directory that files may go to, whether or not it exists yet. */
export interface TargetFolder {
  path: string;
  /** What is in it on disk, catalogued or not, and the names that are kept for missing files. */
  names: string[];
  /** Why nothing can go there. */
  obstacle: string | null;
}

function look(path: string, reserved: string[]): TargetFolder {
  try {
    return { path, names: [...readdirSync(path), ...reserved], obstacle: null };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { path, names: reserved, obstacle: null };
    const isFile = errorCode(error) === 'ENOTDIR';
    const cause = isFile ? 'a file stands in its way' : causeOf(error);
    return { path, names: [], obstacle: `The folder ${path} cannot be used: ${cause}.` };
  }
}

/** Scans pass over a folder named `@eaDir`, and one named `a.jpg` could block a photo. */
function scannableName(name: string): string {
  return isSkippedDirectory(name) || roleByName(name) !== null ? `${name}_` : name;
}

/** The directories of one plan. Each is read once. */
export class TargetFolders {
  readonly #folders = new Map<string, TargetFolder>();
  readonly #spellings = new Map<TargetFolder, Map<string, string>>();
  readonly #found = new Map<string, TargetFolder>();

  readonly #reservedIn: (directory: string) => string[];

  constructor(reservedIn: (directory: string) => string[] = () => []) {
    this.#reservedIn = reservedIn;
  }

  at(path: string): TargetFolder {
    const folder = this.#folders.get(path) ?? look(path, this.#reservedIn(path));
    this.#folders.set(path, folder);
    return folder;
  }

  /** `rome` goes into a `Rome` that is there or planned, as it would on Windows and macOS. */
  below(base: string, names: readonly string[]): TargetFolder {
    const key = `${base}\0${names.join('\0')}`;
    const folder =
      this.#found.get(key) ??
      names.reduce((parent, name) => this.#child(parent, scannableName(name)), this.at(base));
    this.#found.set(key, folder);
    return folder;
  }

  #child(parent: TargetFolder, name: string): TargetFolder {
    if (parent.obstacle) return parent;
    if (parent.names.includes(name)) return this.at(join(parent.path, name));
    const spellings =
      this.#spellings.get(parent) ?? new Map(parent.names.map((known) => [nameKey(known), known]));
    this.#spellings.set(parent, spellings);
    const spelling = spellings.get(nameKey(name)) ?? name;
    spellings.set(nameKey(name), spelling);
    return this.at(join(parent.path, spelling));
  }
}
