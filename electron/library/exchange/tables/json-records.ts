import { messageOf, type Failure } from '../../../../shared/failure.ts';
import { isObject } from '../../metadata/tag-values.ts';
import type { Cell, Records, TableRecord } from './saved-table.ts';

/** ExifTool leaves the title `1.10` without quotes, so numbers are taken as they are spelled. */
function parsed(text: string): unknown {
  return JSON.parse(text, (_key, value: unknown, context?: { source?: string }) =>
    typeof value === 'number' || typeof value === 'boolean' ? context?.source : value,
  );
}

function entriesIn(text: string): unknown[] {
  const lines = text.trim().split(/\r?\n/);
  const isOnePerLine = lines.length > 1 && lines.every((line) => /^\s*(\{.*\})?\s*$/.test(line));
  const json = isOnePerLine ? lines.filter((line) => line.trim()).map(parsed) : parsed(text);
  if (Array.isArray(json)) return json;
  const lists = isObject(json) ? Object.values(json).filter((value) => Array.isArray(value)) : [];
  return lists.find((list) => list.some(isObject)) ?? [json];
}

/** Takes in the objects of `find --json`, and the groups of `exiftool -g`. */
function* cellsOf(entry: Record<string, unknown>, group = ''): Generator<[string, Cell]> {
  for (const [name, value] of Object.entries(entry)) {
    const heading = group + name.trim();
    if (typeof value === 'string') {
      yield [heading, value];
    } else if (Array.isArray(value)) {
      yield [heading, value.filter((part) => typeof part === 'string')];
    } else if (!isObject(value)) {
      yield [heading, ''];
    } else if (name === 'taken') {
      const parts = [value.local, value.offset].filter((part) => typeof part === 'string');
      yield [heading, parts.join('')];
    } else if (name === 'gps') {
      yield* cellsOf(value);
    } else if (/^[A-Z]/.test(name) && group === '') {
      yield* cellsOf(value, `${name}:`);
    }
  }
}

export function jsonRecords(text: string, refuse: (why: string) => Failure): Records {
  let entries: unknown[];
  try {
    entries = entriesIn(text);
  } catch (error) {
    throw refuse(`is cut off, or is not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}.`);
  }
  const headings = new Set<string>(entries.length === 0 ? ['path'] : []);
  const records = entries.map((entry, index): TableRecord => {
    const cells = isObject(entry) ? [...cellsOf(entry)] : [];
    for (const [heading] of cells) headings.add(heading);
    const filled = cells.filter(([, cell]) => String(cell).trim() !== '');
    return { place: `Entry ${index + 1}`, cells: new Map(filled) };
  });
  return { headings: [...headings], read: () => records };
}
