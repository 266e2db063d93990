import { basename, dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { EditOf } from '../../../../../shared/edits/edit.ts';
import type { DateOrder } from '../../../../../shared/edits/exchanging.ts';
import { Failure } from '../../../../../shared/failure.ts';
import type { Item, ItemId, MetadataChange } from '../../../../../shared/item.ts';
import { counted } from '../../../../../shared/wording.ts';
import { readTable, type SavedTable } from '../../../exchange/tables/saved-table.ts';
import { skip, type Draft, type PlanSources, type Step } from '../../planner.ts';
import { plainText, rowCell, type RowCell } from './row-cells.ts';
import { changeIn } from './row-change.ts';
import { matchOf } from './row-match.ts';
import { dateOrderOf } from './row-time.ts';

const rowsAtOnce = 200;
const headingsNamed = 8;

interface MatchedRow {
  place: string;
  item: Item;
  file: string;
  cells: RowCell[];
}

/** What the rows so far ask for one item, or why it is left alone. */
type Verdict = { place: string; change: MetadataChange } | { refused: string };

function outcomeOf<T>(work: () => T): T | Failure {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

function verdictOn({ place, item, cells }: MatchedRow, order: DateOrder): Verdict | null {
  const change = outcomeOf(() => changeIn(cells, item, order));
  if (change instanceof Failure) return { refused: `${place}: ${change.message}` };
  return Object.keys(change).length > 0 ? { place, change } : null;
}

/** ExifTool gives each file of an item a row of its own. */
function merged(earlier: Verdict | undefined, later: Verdict): Verdict {
  if (!earlier || 'refused' in later) return later;
  if ('refused' in earlier) return earlier;
  const change = { ...earlier.change, ...later.change };
  return isDeepStrictEqual(change, { ...later.change, ...earlier.change })
    ? { place: earlier.place, change }
    : { refused: `${earlier.place} and ${later.place.toLowerCase()} give it different values.` };
}

/**
 * A file's tags can differ from its item: a sidecar overrides them, or they hold a camera's filler.
 * A cell that only repeats its tag was not edited. `#` asks for a tag as `exiftool -n` prints it.
 */
async function markRepeats(rows: MatchedRow[], { metadata }: PlanSources): Promise<void> {
  const tagCells = ({ cells }: MatchedRow) => cells.filter(({ isTag }) => isTag);
  const spellings = ({ heading, target }: RowCell) =>
    /^(gps|lat|lon|alt)/.test(target) ? [heading, heading.replace(/#?$/, '#')] : [heading];
  const names = [...new Set(rows.flatMap(tagCells).flatMap(spellings))];
  if (names.length === 0) return;
  const paths = rows.map(({ file }) => file);
  const held = await metadata.namedTags(paths, names);
  for (const [index, row] of rows.entries()) {
    for (const cell of tagCells(row)) {
      const texts = spellings(cell).map((name) => plainText(held[index]?.[name] ?? ''));
      cell.repeats = texts.includes(cell.text);
    }
  }
}

function notesOn({ encoding, ignored }: SavedTable, agreeing: number): string[] {
  const more = ignored.length - headingsNamed;
  const named = ignored.slice(0, headingsNamed).join(', ') + (more > 0 ? ` and ${more} more` : '');
  return [
    agreeing > 0 && `${counted(agreeing, 'row agrees', 'rows agree')} with the photos already.`,
    ignored.length > 0 && `Columns that cannot be loaded are left out: ${named}.`,
    encoding === 'windows-1252' &&
      'The table is not Unicode, so it was read as Windows-1252. If letters look wrong, save it as CSV UTF-8.',
  ].filter((note) => note !== false);
}

/** Each row sets the fields whose cells are not empty, in the item that its path names. */
export async function planLoad(edit: EditOf<'load'>, sources: PlanSources): Promise<Draft> {
  const table = await readTable(edit.table);
  const order = edit.dateOrder ?? (await dateOrderOf(table, basename(edit.table)));
  const folders = sources.scanner.folders().map(({ path }) => path);
  const bases = [...new Set([dirname(resolve(edit.table)), edit.base ?? [], folders].flat())];
  const verdicts = new Map<ItemId, Verdict>();
  let agreeing = 0;

  async function judge(rows: MatchedRow[]): Promise<void> {
    const differing = rows.filter((row) => verdictOn(row, order) !== null);
    await markRepeats(differing, sources);
    agreeing += rows.length - differing.length;
    for (const row of differing) {
      const verdict = verdictOn(row, order);
      if (verdict) verdicts.set(row.item.id, merged(verdicts.get(row.item.id), verdict));
      else agreeing++;
    }
    await setImmediate();
  }

  async function* steps(): AsyncGenerator<Step> {
    const rows: MatchedRow[] = [];
    for await (const { place, cells: given, fault } of table.read()) {
      const path = String(given.get(table.pathHeading) ?? '');
      const match = outcomeOf(() => matchOf(path, bases, sources));
      if (match instanceof Failure) {
        yield {
          kind: 'skip',
          item: null,
          path: path || place,
          reason: `${place}: ${match.message}`,
        };
      } else if (fault) {
        verdicts.set(match.item.id, { refused: `${place}: ${fault}` });
      } else {
        const cells = table.columns.flatMap((column) => {
          const value = given.get(column.heading);
          return value === undefined ? [] : rowCell(column, value);
        });
        if (rows.push({ place, ...match, cells }) === rowsAtOnce) await judge(rows.splice(0));
      }
    }
    await judge(rows);
    for (const [id, verdict] of verdicts) {
      const item = sources.catalog.get(id);
      if (!item) continue;
      if ('refused' in verdict) yield skip(item, verdict.refused);
      else if (['offline', 'missing'].includes(item.status))
        yield skip(item, `It is ${item.status}.`);
      else yield { kind: 'write', item, change: verdict.change };
    }
  }

  return {
    title: (changes) => `Load metadata into ${counted(changes, 'photo')}`,
    steps: steps(),
    notes: () => notesOn(table, agreeing),
  };
}
