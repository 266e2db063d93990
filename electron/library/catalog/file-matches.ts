import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve, sep } from 'node:path';
import { fold } from '../../../shared/query/folding.ts';
import type { Naming } from '../../../shared/query/syntax.ts';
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

/** A path as typed, and as a scan knows it if a link leads there. */
function spellingsOf(path: string): string[] {
  const typed = resolve(path);
  return existsSync(typed) ? [typed, realpathSync(typed)] : [typed];
}

/** Two paths may differ only in case or accents: the one spelled as typed wins. */
function closest<T>(candidates: T[], test: (candidate: T, spell: typeof fold) => boolean): T[] {
  const exact = candidates.filter((candidate) => test(candidate, (text) => text));
  return exact.length > 0 ? exact : candidates.filter((candidate) => test(candidate, fold));
}

function directoriesUnder(index: ItemIndex, path: string): Directory[] {
  const tops = spellingsOf(path).map((top) => (top.endsWith(sep) ? top : top + sep));
  return closest(index.directories(), (directory, spell) =>
    tops.some((top) => spell(directory.path + sep).startsWith(spell(top))),
  );
}

export function inFolder(index: ItemIndex, naming: Naming): IdSet {
  if (isAbsolute(naming.value)) return index.inDirectories(directoriesUnder(index, naming.value));
  const test = pathTest(naming, /[\\/]/);
  // What lies above a library folder, such as the user's home, is no folder of the library.
  const ownPart = ({ path, folder }: Directory) =>
    path.slice(folder.length - basename(folder).length);
  return index.inDirectories(index.directories().filter((directory) => test(ownPart(directory))));
}

/** The item that holds a file. Only case in Windows and Unicode form are forgiven: a path is exact. */
export function atPath(index: ItemIndex, path: string): IdSet {
  const spell = (text: string) =>
    (process.platform === 'win32' ? text.toLowerCase() : text).normalize();
  const parents = spellingsOf(dirname(resolve(path))).map(spell);
  const directories = index.directories().filter(({ path }) => parents.includes(spell(path)));
  const name = basename(path);
  const holders = index
    .load(index.inDirectories(directories).toArray())
    .filter(({ files }) => files.some((file) => spell(file.name) === spell(name)));
  const asTyped = holders.filter(({ files }) => files.some((file) => file.name === name));
  return index.setOf((asTyped.length > 0 ? asTyped : holders).map(({ id }) => id));
}
