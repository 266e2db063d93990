import { isUtf8 } from 'node:buffer';

/** One file's tags as ExifTool's JSON gives them, keyed `Group:Name`. */
export type RawTags = Record<string, unknown>;

/**
 * Every value stays a string (a title of `1.10` is no number), and text that is not UTF-8 arrives
 * as base64, so that we decide its encoding: many programs write UTF-8 to IPTC without saying so.
 */
export const jsonArguments = ['-j', '-G1', '-b', '-api', 'StructFormat=JSONQ'].concat(
  '-charset',
  'iptc=utf8',
);

export function isObject(value: unknown): value is RawTags {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseTags(stdout: string): RawTags[] {
  const parsed: unknown = stdout.trim() === '' ? [] : JSON.parse(stdout);
  return Array.isArray(parsed) ? parsed.filter(isObject) : [];
}

const legacyDecoder = new TextDecoder('windows-1252');

/** The text of a value that was stored in a legacy code page; null for any other. */
export function legacyText(value: unknown): string | null {
  if (typeof value !== 'string' || !value.startsWith('base64:')) return null;
  const bytes = Buffer.from(value.slice('base64:'.length), 'base64');
  if (isUtf8(bytes)) return null;
  // UTF-8 that a length limit cut in the middle of its last character.
  const whole = [1, 2, 3].map((cut) => bytes.subarray(0, -cut)).find((head) => isUtf8(head));
  return whole?.some((byte) => byte > 0x7f) ? whole.toString() : legacyDecoder.decode(bytes);
}

export function tidyText(text: string): string {
  return text.replaceAll('\0', '').replace(/\r\n?/g, '\n').trim().normalize('NFC');
}

/** A tag's values, without the blank ones. */
export function listOf(tags: RawTags, tag: string): string[] {
  const value = tags[tag];
  if (value === undefined) return [];
  const values: unknown[] = Array.isArray(value) ? value.flat() : [value];
  return values
    .filter((each) => typeof each !== 'object')
    .map((each) => tidyText(legacyText(each) ?? String(each)))
    .filter(Boolean);
}

/** The first of the tags that says anything. */
export function textOf(tags: RawTags, ...names: string[]): string | undefined {
  for (const name of names) {
    const [value] = listOf(tags, name);
    if (value !== undefined) return value;
  }
  return undefined;
}

export function numberOf(tags: RawTags, ...names: string[]): number | undefined {
  return names.map((name) => parseFloat(textOf(tags, name) ?? '')).find(Number.isFinite);
}

/** The keys of the tags with that name, in any group. */
export function keysNamed(tags: RawTags, name: string): string[] {
  const ending = `:${name}`;
  return Object.keys(tags).filter((key) => key.endsWith(ending));
}

export function nameOf(tag: string): string {
  return tag.slice(tag.lastIndexOf(':') + 1);
}

/** ExifTool's messages end with the path that it was given, and rank themselves. */
export function plainMessage(message: string, ...paths: string[]): string {
  const bare = paths.reduce((text, path) => text.replace(` - ${path}`, ''), message);
  return bare.replace(/^(Error|Warning): (\[minor\] )?|\.$/gi, '').replaceAll('&#39;', "'");
}
