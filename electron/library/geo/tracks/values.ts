const timePattern =
  /^(\d{4})[-/:]?(\d\d)[-/:]?(\d\d)[T ](\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;

/** Epoch milliseconds of an ISO 8601 time, or NaN. Every track format means UTC by no zone. */
export function parseTime(text: string): number {
  const parts = timePattern.exec(text.trim());
  if (!parts) return NaN;
  const part = (index: number) => Number(parts[index] ?? 0);
  const day = Date.UTC(part(1), part(2) - 1, part(3));
  const isDay = part(1) >= 1900 && new Date(day).getUTCMonth() === part(2) - 1;
  if (!isDay || part(4) > 24 || part(5) > 59 || part(6) > 60) return NaN;
  const offset = (parts[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10));
  const seconds = (part(4) * 60 + part(5) - offset) * 60 + part(6);
  return day + Math.round((seconds + Number(`0.${parts[7] ?? 0}`)) * 1000);
}

/** NaN for a blank. Exporters that follow the computer's language write a decimal comma. */
export function parseNumber(text: string | undefined): number {
  if (text === undefined || text.trim() === '') return NaN;
  const number = Number(text);
  return Number.isNaN(number) ? Number(text.replace(',', '.').replace('−', '-')) : number;
}
