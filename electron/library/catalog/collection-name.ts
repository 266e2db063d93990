import { Failure } from '../../../shared/failure.ts';

const longestName = 200;

/** A name for an album or a saved search, as it is stored. */
export function collectionName(typed: string): string {
  const name = typed
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (name === '') throw new Failure('invalid', 'Give it a name.');
  if (name.length > longestName) {
    throw new Failure('invalid', `A name holds at most ${longestName} characters.`);
  }
  return name;
}
