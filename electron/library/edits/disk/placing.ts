import { createHash } from 'node:crypto';
import { closeSync, linkSync, lstatSync, openSync, renameSync, rmSync, unlinkSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { errorCode } from '../../runtime/system-error.ts';
import { hashOfFile, windowsOf, withContent } from '../delta/content.ts';
import { FileProblem } from './file-problem.ts';
import { nameAt, untouched } from './file-state.ts';
import { flushFolder, seal, type Access } from './flushing.ts';
import { patiently } from './patience.ts';
import { temporaryBeside } from './temporary-files.ts';

/** Claims the name with an empty file, which fails if it is taken, and replaces only that. */
function placeByClaim(from: string, to: string): void {
  closeSync(openSync(to, 'wx'));
  try {
    renameSync(from, to);
  } catch (error) {
    unlinkSync(to);
    throw error;
  }
}

/**
 * Renames within a volume, and fails with EEXIST rather than replace a file, however late it came.
 * A crash in between leaves the file under both names, or an empty file under the new one.
 */
export function placeFile(from: string, to: string): void {
  // Some systems would link to what a symbolic link points at. Windows gives a file that is held
  // open a second name, and may then let go of neither.
  const mayLink = !lstatSync(from).isSymbolicLink() && process.platform !== 'win32';
  if (!mayLink) return placeByClaim(from, to);
  try {
    linkSync(from, to);
  } catch (error) {
    if (['EEXIST', 'EXDEV', 'ENOENT'].includes(errorCode(error) ?? '')) throw error;
    // File systems without hard links refuse in many ways. A real obstacle stops the claim too.
    return placeByClaim(from, to);
  }
  try {
    unlinkSync(from);
  } catch (error) {
    unlinkSync(to);
    throw error;
  }
}

/** Writes a new file, and gives the hash of what went into it. */
export async function writeHashed(path: string, parts: AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256');
  async function* hashing(): AsyncGenerator<Buffer> {
    for await (const part of parts) {
      hash.update(part);
      yield part;
    }
  }
  await writeFile(path, hashing(), { flag: 'wx' });
  return hash.digest('hex');
}

/**
 * Copies to a new file, flushes it, and reads it back to compare checksums. With `access` the copy
 * stands in for the original, and gets its extended attributes too.
 */
export async function copyVerified(
  from: string,
  to: string,
  access: Access | null,
  mtimeMs: number,
) {
  const hash = await withContent(from, (content) => writeHashed(to, windowsOf(content)));
  const stats = await seal(to, access, mtimeMs, access && from);
  if ((await hashOfFile(to)) !== hash) {
    throw new FileProblem(from, 'The copy did not read back the same, so it was removed.');
  }
  return { hash, stats };
}

async function moveAcrossVolumes(from: string, to: string, token: string): Promise<void> {
  const source = lstatSync(from);
  if (source.isSymbolicLink()) {
    throw new FileProblem(from, 'It is a symbolic link, which cannot be moved to another disk.');
  }
  const temporary = temporaryBeside(to, token);
  try {
    await copyVerified(from, temporary, source, source.mtimeMs);
    await patiently(() => placeFile(temporary, to));
  } finally {
    rmSync(temporary, { force: true });
  }
  try {
    await flushFolder(dirname(to));
    await patiently(() => {
      if (!untouched(source, nameAt(from))) {
        throw new FileProblem(from, 'The file changed while it was being moved.');
      }
      unlinkSync(from);
    });
  } catch (error) {
    if (nameAt(from)) unlinkSync(to);
    throw error;
  }
}

/** Moves a file to a free name on any volume. If it fails, the file is where it was. */
export async function moveFile(from: string, to: string, token: string): Promise<void> {
  try {
    await patiently(() => placeFile(from, to));
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
    await moveAcrossVolumes(from, to, token);
  }
}

/**
 * After a crash in `moveFile`, with `kept` still there: removes `spare` if it is the empty claim,
 * a second name or a whole copy. Anything else is someone's file.
 */
export async function dropHalfMove(kept: string, spare: string): Promise<void> {
  const [original, other] = [nameAt(kept), nameAt(spare)];
  if (!original || !other?.isFile()) return;
  const oneName = original.ino === other.ino && original.dev === other.dev && other.nlink === 1;
  if (oneName) return;
  const same = async () =>
    original.isFile() &&
    original.size === other.size &&
    (await hashOfFile(kept)) === (await hashOfFile(spare));
  if (other.size === 0 || (await same())) unlinkSync(spare);
}
