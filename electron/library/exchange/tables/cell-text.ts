/** What a spreadsheet would run, and what would look like a guarded cell if it were not guarded. */
const formula = /^'*\s*[=+\-@\t\r＝＋－＠]/;

/** Puts an apostrophe before text that a spreadsheet would take for a formula. */
export function guarded(text: string): string {
  return formula.test(text) ? `'${text}` : text;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && formula.test(cell) ? cell.slice(1) : cell;
}

/** Semicolons part a list, since names hold commas. One inside an entry is written `\;`. */
export function listText(entries: readonly string[]): string {
  return entries.map((entry) => entry.replace(/\\(?=[\\;]|$)|;/g, '\\$&')).join('; ');
}

export function listIn(cell: string): string[] {
  const entries = cell.match(/(?:\\[\\;]|[^;\r\n])+/g) ?? [];
  return entries.map((entry) => entry.replace(/\\([\\;])/g, '$1').trim()).filter(Boolean);
}
