import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve, sep } from 'node:path';
import { fold } from '../../../shared/query/folding.ts';
import type { Naming } from '../../../shared/query/syntax.ts';
import { realPathOf } from '../runtime/real-path.ts';
import type { IdSet } from './id-set.ts';
import type { Directory, ItemIndex } from './item-index.ts';
import { pathTest } from './name-tests.ts';

/** The name with or without its extension. `*` and `?` are wildcards unless the term is exact. */
export function named(index: ItemIndex, { value, exact }: Naming): IdSet {
  const pattern = fold(value).replace(exact ? /[[*?]/g : /\[/g, '[$&]');
  const matching = (glob: string) =>
    index.ids('SELECT id FROM items WHERE folded_name GLOB ?', glob);
  // No file system allows a longer name, and SQLite refuses very long patterns.
  if (value.length > 1024) return index.setOf();
  if (exact || pattern.endsWith('*')) return index.setOf(matching(pattern));
  return index.setOf(matching(pattern), matching(`${pattern}.*`));
}

/** Looks for a path as typed; failing that, where its links lead. A sleeping drive is left asleep. */
function directoriesAt(path: string, find: (absolute: string) => Directory[]): Directory[] {
  const typed = resolve(path);
  const found = find(typed);
  return found.length > 0 || !existsSync(typed) ? found : find(realPathOf(typed));
}

/** Two paths may differ only in case or accents: the one spelled as typed wins. */
function directoriesUnder(index: ItemIndex, path: string): Directory[] {
  const top = path.endsWith(sep) ? path : path + sep;
  const all = index.directories();
  const asTyped = all.filter((directory) => (directory.path + sep).startsWith(top));
  if (asTyped.length > 0) return asTyped;
  return all.filter((directory) => fold(directory.path + sep).startsWith(fold(top)));
}

export function inFolder(index: ItemIndex, naming: Naming): IdSet {
  if (isAbsolute(naming.value) || /^\.\.?([\\/]|$)/.test(naming.value)) {
    return index.inDirectories(directoriesAt(naming.value, (top) => directoriesUnder(index, top)));
  }
  const test = pathTest(naming, /[\\/]/);
  // What lies above a library folder, such as the user's home, is no folder of the library.
  const ownPart = ({ path, folder }: Directory) => path.slice(folder.lastIndexOf(basename(folder)));
  return index.inDirectories(index.directories().filter((directory) => test(ownPart(directory))));
}

/** The item that holds a file. Only case in Windows and Unicode form are forgiven: a path is exact. */
export function atPath(index: ItemIndex, path: string): IdSet {
  const spell = (text: string) =>
    (process.platform === 'win32' ? text.toLowerCase() : text).normalize();
  const directories = directoriesAt(dirname(path), (parent) =>
    index.directories().filter((directory) => spell(directory.path) === spell(parent)),
  );
  const name = basename(path);
  const holders = index
    .load(index.inDirectories(directories).toArray())
    .filter(({ files }) => files.some((file) => spell(file.name) === spell(name)));
  const asTyped = holders.filter(({ files }) => files.some((file) => file.name === name));
  return index.setOf((asTyped.length > 0 ? asTyped : holders).map(({ id }) => id));
}
