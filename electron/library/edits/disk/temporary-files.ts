import { randomBytes } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { errorCode } from '../../runtime/system-error.ts';

/** Hidden from scans, and of one short length whatever the photo is called. */
function hiddenBeside(path: string, prefix: string, extension: string): string {
  return join(dirname(path), `${prefix}${randomBytes(6).toString('hex')}${extension}`);
}

/** The batch's token keeps a sweep from the files of another library on the same folder. */
function prefixOf(token: string): string {
  return `.lightkeep-${token}-`;
}

/** For a file whose bytes exist elsewhere too, so that it may be deleted at any time. */
export function temporaryBeside(path: string, token: string): string {
  return hiddenBeside(path, prefixOf(token), '.tmp');
}

/** For an only copy that stands aside during a swap. No sweep matches it. */
export function parkingBeside(path: string): string {
  return hiddenBeside(path, '.lightkeep-parked-', /^\.\w{1,8}$/.exec(extname(path))?.[0] ?? '');
}

export async function sweepTemporaries(folder: string, token: string): Promise<void> {
  const names = await readdir(folder).catch((error: unknown) => {
    if (['ENOENT', 'ENOTDIR', 'EACCES'].includes(errorCode(error) ?? '')) return [];
    throw error;
  });
  for (const name of names) {
    if (name.startsWith(prefixOf(token))) await rm(join(folder, name), { force: true });
  }
}
