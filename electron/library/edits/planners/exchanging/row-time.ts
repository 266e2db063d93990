import { isGuess, type CaptureTime } from '../../../../../shared/capture-time.ts';
import type { DateOrder } from '../../../../../shared/edits/exchanging.ts';
import { Failure } from '../../../../../shared/failure.ts';
import { parseZone } from '../../../../../shared/zones.ts';
import { dateIn, orderShownBy } from '../../../exchange/tables/date-cells.ts';
import type { SavedTable } from '../../../exchange/tables/saved-table.ts';
import { cellsFor, refusal, type RowCell } from './row-cells.ts';

const dayLength = '2024-01-01'.length;
const minuteLength = '2024-01-01T00:00'.length;

/** Whether day or month comes first, as the table's own dates show. Never guesses. */
export async function dateOrderOf(table: SavedTable, name: string): Promise<DateOrder> {
  const headings = table.columns.filter(({ target }) => target === 'taken');
  const shown = new Map<string, string>();
  for await (const { place, cells } of headings.length > 0 ? table.read() : []) {
    for (const { heading } of headings) {
      const text = String(cells.get(heading) ?? '');
      const order = orderShownBy(text);
      if (order && !shown.has(order)) shown.set(order, `"${text}" (${place.toLowerCase()})`);
    }
  }
  const [dayFirst, monthFirst, either] = ['dmy', 'mdy', 'either'].map((order) => shown.get(order));
  const choose = 'Choose the order of the dates (--date-order dmy or mdy).';
  if (dayFirst && monthFirst) {
    const message = `${name} has the day first in ${dayFirst}, and the month in ${monthFirst}. ${choose}`;
    throw new Failure('invalid', message);
  }
  if (either && !dayFirst && !monthFirst) {
    const message = `The date ${either} in ${name} is ambiguous: the day or the month may come first. ${choose}`;
    throw new Failure('invalid', message);
  }
  return monthFirst ? 'mdy' : 'dmy';
}

function offsetIn(cell: RowCell): string {
  const zone = parseZone(/^\d/.test(cell.text) ? `+${cell.text}` : cell.text);
  if (!/^[+-]/.test(zone)) throw refusal(cell, 'is not an offset such as +02:00');
  return zone;
}

/** A day alone keeps the photo's time of day. */
function completed(local: string, old: CaptureTime): string {
  if (local.length === minuteLength) return `${local}:00`;
  if (local.length !== dayLength) return local;
  return local + (isGuess(old) ? 'T12:00:00' : old.local.slice(dayLength));
}

/** The time that a row gives a photo; undefined if it agrees with the photo's as far as it goes. */
export function timeIn(
  cells: readonly RowCell[],
  old: CaptureTime,
  order: DateOrder,
): CaptureTime | undefined {
  const dates = cellsFor(cells, 'taken').map((cell) => {
    const date = dateIn(cell.text, order);
    if (!date) throw refusal(cell, 'is not a date. Write it as 2019-11-20 14:03:07');
    return date;
  });
  const local = dates.find((date) => !old.local.startsWith(date.local))?.local;
  const offsets = [
    ...cellsFor(cells, 'offset').map(offsetIn),
    ...dates.map(({ offset }) => offset),
  ];
  const offset = offsets.find((given) => given !== undefined && given !== old.offset);
  if (local === undefined && offset === undefined) return undefined;
  // An offset that was only inferred is not written unless the table states it.
  const kept = old.offsetSource === 'tag' ? old.offset : null;
  const stated = offset ?? (old.offsetSource === 'utc' ? null : offsets.find(Boolean)) ?? kept;
  return {
    local: local === undefined ? old.local : completed(local, old),
    offset: stated ?? old.offset,
    source: 'exif',
    offsetSource: stated === null ? old.offsetSource : 'tag',
  };
}
