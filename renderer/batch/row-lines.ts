import type { Effect, FileMove } from '../../shared/api/edits.ts';
import { metadataDifferences, type Difference } from '../../shared/effect-text.ts';
import type { MetadataChange } from '../../shared/item.ts';
import { keywordLeaf } from '../../shared/keywords.ts';
import { counted } from '../../shared/wording.ts';
import { keywordText } from '../keywords/keyword-text.ts';
import { pathParts } from '../ui/paths.ts';

/** Leaves out the folders that both paths lie in, and the rest of a source that is elsewhere. */
function moveLine({ from, to }: FileMove): Difference {
  const [before, after] = [pathParts(from), pathParts(to)];
  const firstOther = before.findIndex((part, index) => part !== after[index]);
  const shared = Math.min(firstOther, before.length - 1, after.length - 1);
  const shorten = (parts: string[], most: number) =>
    (parts.length > most ? ['…', ...parts.slice(-most)] : parts).join('/');
  return {
    label: '',
    before: shorten(before.slice(shared), 2),
    after: shorten(after.slice(shared), 4),
  };
}

/** What goes and comes stands first and in full, where a long list cannot cut it off. */
function listLine(label: string, before: string[], after: string[]): Difference {
  const kept = before.filter((entry) => after.includes(entry));
  const text = (list: string[]) =>
    [
      ...list.filter((entry) => !kept.includes(entry)).map(keywordText),
      ...kept.map(keywordLeaf),
    ].join('; ');
  return { label, before: text(before), after: text(after) };
}

function metadataLines(
  before: MetadataChange,
  { keywords, people, ...rest }: MetadataChange,
): Difference[] {
  return [
    ...metadataDifferences(before, rest),
    ...(keywords ? [listLine('Keywords', before.keywords ?? [], keywords)] : []),
    ...(people ? [listLine('People', before.people ?? [], people)] : []),
  ];
}

/** An effect as the short lines of a table row. */
export function rowLines(effect: Effect): Difference[] {
  switch (effect.kind) {
    case 'write':
      return metadataLines(effect.before, effect.after);
    case 'move':
      return effect.moves.map(moveLine);
    case 'copy':
      return [...effect.copies.map(moveLine), ...metadataLines({}, effect.after)];
    case 'skip':
      return [];
  }
}

/** Names the lines that a row has no room for. A line without a label is a file that moves. */
export function restText(lines: Difference[]): string {
  const labels = lines.flatMap(({ label }) => label || []);
  const files = lines.length - labels.length;
  return `Also: ${[...(files > 0 ? [counted(files, 'more file')] : []), ...labels].join(', ')}`;
}
