import type { Item } from '../item.ts';
import { cutToBytes, safeCharacters, safeName } from './safe-name.ts';
import { strftime } from './strftime.ts';
import type { Part, Template, TextToken } from './template.ts';

/** What a template draws on. */
export interface Subject extends Record<TextToken, string | null> {
  taken: Item['taken'];
  /** Counted from 1. */
  seq: number;
  /** The values of the template's `tags`. */
  tags: Readonly<Record<string, string>>;
}

export interface Rendering {
  /** The folders from the top down. Each is safe on every system, as is the stem. */
  folders: string[];
  /** The file's name without its extension. */
  stem: string;
  /** What the photo lacks and the template has no fallback for. Each reads `Unknown`. */
  missing: string[];
}

type Described = Pick<
  Item,
  'path' | 'taken' | 'camera' | 'lens' | 'title' | 'city' | 'country' | 'place'
>;

/** So that a long title leaves room for what follows it. */
const longestValue = 150;
const unknown = 'Unknown';

/** `IMG_1.jpg` → `IMG_1`. */
export function stemOf(fileName: string): string {
  return fileName.replace(/(?<=.)\.[^.]*$/s, '');
}

/** A place that the file names goes before one looked up from its position. */
export function subjectOf(item: Described, seq: number, tags: Subject['tags'] = {}): Subject {
  // A backslash is an ordinary character in a POSIX path.
  const names = item.path.split(item.path.startsWith('/') ? '/' : /[/\\]/);
  return {
    name: safeName(stemOf(names.at(-1) ?? '')) || '_',
    folder: safeName(names.at(-2) ?? ''),
    camera: item.camera,
    lens: item.lens,
    title: item.title,
    city: item.city ?? item.place?.city ?? null,
    country: item.country ?? item.place?.country ?? null,
    taken: item.taken,
    seq,
    tags,
  };
}

/** Null where the photo lacks the value and the template gives no fallback. */
function partText(part: Part, subject: Subject): string | null {
  if (part.kind === 'text') return safeCharacters(part.text);
  if (part.kind === 'date') return safeCharacters(strftime(part.format, subject.taken));
  if (part.kind === 'seq') return String(subject.seq).padStart(part.digits, '0');
  const value = part.kind === 'tag' ? subject.tags[part.tag] : subject[part.kind];
  const text = typeof value === 'string' && value.trim() !== '' ? value.trim() : part.fallback;
  if (text === null) return null;
  return part.kind === 'name' ? text : cutToBytes(safeCharacters(text), longestValue);
}

export function render({ segments }: Template, subject: Subject): Rendering {
  const missing = new Set<string>();
  function textOf(part: Part): string {
    const text = partText(part, subject);
    if (text === null) missing.add(part.kind === 'tag' ? `tag:${part.tag}` : part.kind);
    return text ?? unknown;
  }
  const names = segments.map((parts) => safeName(parts.map(textOf).join('')));
  const stem = names.pop() || subject.name || unknown;
  // An empty fallback, as in {city|}, leaves that folder out.
  return { folders: names.filter((name) => name !== ''), stem, missing: [...missing] };
}
