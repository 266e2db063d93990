import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** An app started from the Dock has no Homebrew or MacPorts on its PATH. */
const macFolders = ['/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin'];

export function findFfmpeg(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  if (process.platform === 'darwin') folders.push(...macFolders);
  const name = process.platform === 'win32' ? 'ffmpeg.exe' : 'ffmpeg';
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}
