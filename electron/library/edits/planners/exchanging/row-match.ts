import { isAbsolute, resolve } from 'node:path';
import { Failure } from '../../../../../shared/failure.ts';
import type { Item } from '../../../../../shared/item.ts';
import type { PlanSources } from '../../planner.ts';

/** The ways in which another system or a spreadsheet may have spelled a path. */
function spellingsOf(typed: string): Set<string> {
  const plain = [typed, typed.trim(), typed.trim().replaceAll('\\', '/')];
  return new Set(plain.flatMap((path) => [path, path.normalize('NFC'), path.normalize('NFD')]));
}

/** The item that a row's path names, and which of its files. Throws a Failure if there is none. */
export function matchOf(
  typed: string,
  bases: readonly string[],
  { scanner, catalog }: PlanSources,
): { item: Item; file: string } {
  if (typed === '') throw new Failure('invalid', 'It has no path.');
  for (const spelling of spellingsOf(typed)) {
    const paths = isAbsolute(spelling) ? [spelling] : bases.map((base) => resolve(base, spelling));
    const [match, ...others] = paths.flatMap((file) => {
      const id = scanner.itemAt(file);
      return id === null ? [] : { id, file };
    });
    const rival = others.find(({ id }) => id !== match?.id);
    if (rival) {
      const message = `The path may mean ${match?.file} or ${rival.file}. Write it in full.`;
      throw new Failure('invalid', message);
    }
    const item = match && catalog.get(match.id);
    if (item) return { item, file: match.file };
  }
  throw new Failure('not-found', 'No photo in the library has this path.');
}
