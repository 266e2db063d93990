import { dayText } from '../inspector/fact-text.ts';

const formatter = (month: 'long' | 'short') =>
  new Intl.DateTimeFormat('en-GB', { month, year: 'numeric', timeZone: 'UTC' });

const months = { long: formatter('long'), short: formatter('short') };

/** `2019-06` as `June 2019`. */
export function monthText(month: string, style: keyof typeof months): string {
  const time = Date.parse(`${month}-01T00:00Z`);
  return Number.isNaN(time) ? month : months[style].format(time);
}

/** A wall clock as `20 Nov 2019, 14:03`. */
export function momentText(local: string): string {
  return `${dayText(local)}, ${local.slice(11, 16)}`;
}

/** `0:07`, `12:34`, `1:02:03`. */
export function playingTime(seconds: number): string {
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const two = (value: number) => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(whole % 60)}`;
}
