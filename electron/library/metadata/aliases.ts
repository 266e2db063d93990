import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { copyFile, rm, symlink } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';

/** Arguments travel one a line, so a line break in a path would start a new one. */
function canBeArgument(path: string): boolean {
  return !/[\r\n]/.test(path);
}

/**
 * Plain names, in the scratch folder where ExifTool works, for the files that it cannot be given
 * as they are. Other paths are passed in full, so that none starts with "-".
 */
export class Aliases {
  readonly #scratch: string;
  readonly #made: string[] = [];

  constructor(scratch: string) {
    this.#scratch = scratch;
  }

  /** A free name, which is cleared away with the rest. */
  fresh(extension = 'tmp'): { argument: string; path: string } {
    const argument = `${randomUUID()}.${extension}`;
    const path = join(this.#scratch, argument);
    this.#made.push(path);
    return { argument, path };
  }

  /** `extension` is the right one for a file to be written: ExifTool refuses a wrong one. */
  async input(path: string, extension?: string): Promise<string> {
    const full = resolve(path);
    const own = /\.(\w+)$/.exec(full)?.[1]?.toLowerCase();
    if (canBeArgument(full) && (extension ?? own) === own) return full;
    const alias = this.fresh(extension ?? own);
    // Windows keeps symbolic links for administrators. A hard link would move the photo's change
    // time, which an edit takes for another program's work.
    await symlink(full, alias.path).catch(() => copyFile(full, alias.path));
    return alias.argument;
  }

  /**
   * A name for `-o`, where "%" would be a format code and the extension of another type a request
   * to convert. `deliver` puts the result in place.
   */
  output(path: string, extension: string): { argument: string; deliver: () => Promise<void> } {
    const full = resolve(path);
    const own = extname(full).slice(1).toLowerCase();
    // A new sidecar has no source to take its type from.
    const keepsType = own === extension || (own === 'tmp' && extension !== 'xmp');
    if (canBeArgument(full) && !full.includes('%') && keepsType) {
      return { argument: full, deliver: () => Promise.resolve() };
    }
    const alias = this.fresh(extension);
    return {
      argument: alias.argument,
      deliver: () => copyFile(alias.path, full, constants.COPYFILE_EXCL),
    };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#made.map((path) => rm(path, { force: true })));
  }
}
