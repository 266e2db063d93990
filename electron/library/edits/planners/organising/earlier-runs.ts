import { render, type Subject } from '../../../../../shared/template/rendering.ts';
import {
  byteLength,
  longestName,
  safeCharacters,
  safeEnds,
} from '../../../../../shared/template/safe-name.ts';
import type { Part, Template } from '../../../../../shared/template/template.ts';

/** The tokens whose values a rename itself changes. */
export type Unknown = 'name' | 'folder' | 'seq';

// Private-use characters hold the places of unknowns through rendering.
const marks = { name: '\uE000', folder: '\uE001', seq: '\uE002' };
const unknowns = ['name', 'folder', 'seq'] as const;
/** A name this long may have been cut, on a character's edge and then trimmed. */
const cutLength = longestName - 6;

function withMarks({ segments, tags }: Template, open: readonly Unknown[]): Template {
  const marked = (part: Part): Part => {
    const unknown = open.find((kind) => kind === part.kind);
    return unknown ? { kind: 'text', text: marks[unknown] } : part;
  };
  return { segments: segments.map((parts) => parts.map(marked)), tags };
}

function patternOf(marked: string, actual: string, seen: Set<Unknown>, number: string): string {
  const isCut = byteLength(actual) >= cutLength;
  let pattern = '';
  for (const piece of marked.split(/([\uE000-\uE002])/)) {
    const unknown = unknowns.find((kind) => marks[kind] === piece);
    if (!unknown) pattern += piece.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    else if (isCut) return `${pattern}[^/]*`;
    else if (unknown === 'seq') pattern += seen.has('seq') ? '0*\\k<seq>' : `0*(?<seq>${number})`;
    else pattern += seen.has(unknown) ? `(?i:\\k<${unknown}>)` : `(?<${unknown}>[^/]+)`;
    if (unknown) seen.add(unknown);
  }
  return pattern;
}

/**
 * Whether a template could have given this path (its folders, then its stem), and if so from which
 * values of the `open` tokens. It is how `{date}_{name}` knows not to add the date twice. An open
 * `seq` has as many digits as some number from the subject's to `lastSeq`.
 */
export function matchPath(
  template: Template,
  subject: Subject,
  path: readonly string[],
  open: readonly Unknown[],
  lastSeq = subject.seq,
): Partial<Record<Unknown, string>> | null {
  const { folders, stem } = render(withMarks(template, open), subject);
  const actual = path.map((name) => name.normalize('NFC'));
  if (actual.length !== folders.length + 1) return null;
  if (actual.some((name) => safeEnds(safeCharacters(name)) !== name)) return null;
  const seen = new Set<Unknown>();
  const number = `[1-9]\\d{${String(subject.seq).length - 1},${String(lastSeq).length - 1}}`;
  // A folder may have been found under another case, or given a `_` so that scans enter it.
  const above = folders.map(
    (name, at) => `(?i:${patternOf(name, actual[at] ?? '', seen, number)})_?/`,
  );
  const own = patternOf(stem, actual.at(-1) ?? '', seen, number);
  const match = new RegExp(`^${above.join('')}${own}(?:-\\d+)?$`).exec(actual.join('/'));
  return match && { ...match.groups };
}
