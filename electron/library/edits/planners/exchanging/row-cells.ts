import { Failure } from '../../../../../shared/failure.ts';
import type { LoadColumn, Target } from '../../../exchange/tables/load-columns.ts';
import type { Cell } from '../../../exchange/tables/saved-table.ts';

/** A cell that is not empty. */
export interface RowCell extends LoadColumn {
  value: Cell;
  text: string;
  /** Whether it only repeats what the file's tag holds now, and so asks for no change. */
  repeats: boolean;
}

export function rowCell(column: LoadColumn, value: Cell): RowCell {
  const text = plainText(Array.isArray(value) ? value.join(', ') : value);
  return { ...column, value, text, repeats: false };
}

/** Spreadsheets change line ends, and spaces at a cell's ends cannot be seen. */
export function plainText(text: string): string {
  return text.replace(/\r\n?/g, '\n').trim().normalize('NFC');
}

/** The cells that may ask for a change of that. */
export function cellsFor(cells: readonly RowCell[], target: Target): RowCell[] {
  return cells.filter((cell) => cell.target === target && !cell.repeats);
}

export function refusal({ heading, text }: RowCell, why: string): Failure {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return new Failure('invalid', `"${shown}" under ${heading} ${why}.`);
}

/** With a decimal point or comma, and a minus as accountants write it too. Else NaN. */
export function numberIn(text: string): number {
  const plain = text
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2')
    .replace(/(?<=^-?\d{1,3})(?:[ ']|,(?=\d{3}\.)|\.(?=\d{3},))(?=\d{3}([.,]\d+)?$)/, '')
    .replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}
