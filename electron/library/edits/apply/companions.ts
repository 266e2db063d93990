import { basename, dirname, extname, join } from 'node:path';

/** The name that a companion takes when its main file goes from `from` to `to`. */
export function alongside(companion: string, from: string, to: string): string {
  const name = basename(companion);
  const stemOf = (path: string) => basename(path, extname(path));
  const renamings = [
    [basename(from), basename(to)],
    [stemOf(from), stemOf(to)],
  ];
  for (const [old = '', fresh = ''] of renamings) {
    if (name.toLowerCase().startsWith(`${old.toLowerCase()}.`)) {
      return join(dirname(to), fresh + name.slice(old.length));
    }
  }
  return join(dirname(to), name);
}
