const formatter = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat('en-GB', { ...options, year: 'numeric', timeZone: 'UTC' });

const months = { long: formatter({ month: 'long' }), short: formatter({ month: 'short' }) };
const days = formatter({ day: 'numeric', month: 'long' });

/** `2019-06` as `June 2019`. */
export function monthText(month: string, style: keyof typeof months): string {
  const time = Date.parse(`${month}-01T00:00Z`);
  return Number.isNaN(time) ? month : months[style].format(time);
}

/** A wall clock as `20 November 2019, 14:03`. */
export function momentText(local: string): string {
  const time = Date.parse(`${local.slice(0, 10)}T00:00Z`);
  return Number.isNaN(time) ? local : `${days.format(time)}, ${local.slice(11, 16)}`;
}

/** `0:07`, `12:34`, `1:02:03`. */
export function playingTime(seconds: number): string {
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const two = (value: number) => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(whole % 60)}`;
}
