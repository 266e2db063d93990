import { Failure } from '../failure.ts';
import { checkDateFormat } from './strftime.ts';

const textTokens = ['name', 'folder', 'camera', 'lens', 'title', 'city', 'country'] as const;
export type TextToken = (typeof textTokens)[number];

/** `fallback` stands in where a photo lacks the value; null if the template gives none. */
export type Part =
  | { kind: 'text'; text: string }
  | { kind: 'date'; format: string }
  | { kind: 'seq'; digits: number }
  | { kind: TextToken; fallback: string | null }
  | { kind: 'tag'; tag: string; fallback: string | null };

export interface Template {
  /** The folders from the top down, then the file's stem. */
  segments: Part[][];
  /** The ExifTool tags that it needs, as written. */
  tags: string[];
}

const longestTemplate = 1000;
const separator = /[/\\]/;
const piecePattern = /\{\{|\}\}|\{([^{}]*)\}|[{}/\\]|[^{}/\\]+/g;
const tokenPattern = /^([^:|]*)(?::([^|]*))?(?:\|(.*))?$/s;

function mistake(message: string, position: number): Failure {
  return new Failure('invalid', message, { position });
}

function checkTag(tag: string, position: number): void {
  if (!/^(?:[a-z][\w-]*:){0,2}[a-z][\w-]*#?$/i.test(tag) || /(^|:)all#?$/i.test(tag)) {
    throw mistake('{tag:…} takes the name of one ExifTool tag, as in {tag:ISO}.', position);
  }
  // A name made from these would change on every run.
  if (/(^|:)(filename|basename|directory|filepath)#?$/i.test(tag)) {
    throw mistake(`Use {name} or {folder} in place of {tag:${tag}}.`, position);
  }
}

/** `body` is what stands between the braces, and `start` where the opening one is. */
function tokenOf(body: string, start: number): Part {
  const [, written = '', argument, fallback = null] = tokenPattern.exec(body) ?? [];
  const name = written.trim().toLowerCase();
  const argumentStart = start + written.length + 2;
  if (name === 'date') {
    if (argument === '') throw mistake('Give a format, as in {date:%Y-%m-%d}.', argumentStart);
    checkDateFormat(argument ?? '', argumentStart);
    return { kind: 'date', format: argument ?? '%Y-%m-%d' };
  }
  if (name === 'seq') {
    if (/^0?[1-9]$/.test(argument ?? '1')) return { kind: 'seq', digits: Number(argument ?? 1) };
    throw mistake('{seq:…} takes a number of digits from 1 to 9.', argumentStart);
  }
  if (name === 'tag') {
    checkTag(argument ?? '', argumentStart);
    return { kind: 'tag', tag: argument ?? '', fallback };
  }
  const kind = textTokens.find((token) => token === name);
  if (!kind) {
    const known = ['date', ...textTokens, 'seq', 'tag'].join(', ');
    throw mistake(`{${written}} is not a token. The tokens are ${known}.`, start);
  }
  if (argument === undefined) return { kind, fallback };
  throw mistake(`{${kind}} takes no format. For a fallback, write {${kind}|Unknown}.`, start);
}

/** The parts that a piece of the template stands for, with null for each step into a folder. */
function partsOf({ 0: piece, 1: body, index }: RegExpExecArray): (Part | null)[] {
  if (piece === '{') throw mistake('This { is never closed.', index);
  if (piece === '}') throw mistake('This } closes nothing.', index);
  if (piece === '{{' || piece === '}}') return [{ kind: 'text', text: piece.charAt(0) }];
  if (body === undefined) return [separator.test(piece) ? null : { kind: 'text', text: piece }];
  const token = tokenOf(body, index);
  if (token.kind !== 'date') return [token];
  return token.format.split(/([/\\])/).flatMap((format): (Part | null)[] => {
    if (format === '') return [];
    return [separator.test(format) ? null : { kind: 'date', format }];
  });
}

function isBlank(part: Part): boolean {
  if (part.kind === 'date') return /^[.\s]*$/.test(part.format);
  return part.kind === 'text' && /^[.\s]*$/.test(part.text);
}

/** Throws an `invalid` Failure with the position of the first mistake. */
export function parseTemplate(text: string): Template {
  if (text.trim() === '') throw mistake('The template is empty. Try {date}_{name}.', 0);
  if (text.length > longestTemplate) {
    throw mistake('A template can be 1,000 characters long at most.', longestTemplate);
  }
  if (/^([/\\]|[a-z]:[/\\]|~[/\\])/i.test(text)) {
    throw mistake('A template cannot be a full path: choose the target folder separately.', 0);
  }
  let parts: Part[] = [];
  const segments = [parts];
  for (const piece of text.matchAll(piecePattern)) {
    for (const part of partsOf(piece)) {
      if (part) parts.push(part);
      else if (!parts.every(isBlank)) segments.push((parts = []));
      else throw mistake('A folder needs a name before this /, other than . or ..', piece.index);
    }
  }
  if (parts.every(isBlank)) {
    throw mistake('The file needs a name at the end, such as {name}.', text.length);
  }
  const extension = /\.(jpe?g|heic|png|tiff?|dng|mov|mp4|%e)$/i.exec(text);
  if (extension) {
    throw mistake('Leave the extension out: each file keeps its own.', extension.index);
  }
  const tags = segments.flat().flatMap((part) => (part.kind === 'tag' ? [part.tag] : []));
  return { segments, tags: [...new Set(tags)] };
}

export function uses({ segments }: Template, kind: Part['kind']): boolean {
  return segments.some((parts) => parts.some((part) => part.kind === kind));
}
