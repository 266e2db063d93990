import { cutFamily, hasCutName } from './family.ts';
import type { FileRow, FileTable } from './file-table.ts';

const lastCharacter = '\u{10FFFF}';

/** The files whose grouping may depend on those files, and so on, however large their directory. */
export function relativesOf(seeds: readonly FileRow[], files: FileTable): FileRow[] {
  const found = new Map<number, FileRow>();
  const asked = new Set<string>();
  const queue = [...seeds];

  function ask(question: string, answer: () => FileRow[]): void {
    if (asked.has(question)) return;
    asked.add(question);
    for (const row of answer()) {
      if (found.has(row.id)) continue;
      found.set(row.id, row);
      queue.push(row);
    }
  }

  for (const { directoryId, name, family, itemId, contentId } of queue) {
    const askFamilies = (first: string, last: string) =>
      ask(`${directoryId}/${first}/${last}`, () => files.ofFamilies(directoryId, first, last));
    askFamilies(family, hasCutName(name) ? family + lastCharacter : family);
    askFamilies(cutFamily(family), cutFamily(family));
    if (itemId !== null) ask(`item ${itemId}`, () => files.ofItem(itemId));
    if (contentId !== null) {
      ask(`content ${directoryId} ${contentId}`, () => files.withContent(directoryId, contentId));
    }
  }
  return [...found.values()];
}

/** Splits relatives into the smallest sets that can be grouped without each other. */
export function clansOf<Row extends FileRow>(rows: readonly Row[]): Row[][] {
  const cut = new Set(rows.filter(({ name }) => hasCutName(name)).map(({ family }) => family));
  const clanByTie = new Map<string, Row[]>();
  const tiesOf = ({ directoryId, family, itemId, contentId }: Row) =>
    [
      `family ${cut.has(cutFamily(family)) ? cutFamily(family) : family}`,
      ...(itemId === null ? [] : [`item ${itemId}`]),
      ...(contentId === null ? [] : [`content ${contentId}`]),
    ].map((tie) => `${directoryId} ${tie}`);

  for (const row of rows) {
    const ties = tiesOf(row);
    const [clan = [], ...others] = new Set(
      ties.map((tie) => clanByTie.get(tie)).filter((known) => known !== undefined),
    );
    for (const newcomer of [row, ...others.flat()]) {
      clan.push(newcomer);
      for (const tie of tiesOf(newcomer)) clanByTie.set(tie, clan);
    }
  }
  return [...new Set(clanByTie.values())];
}
