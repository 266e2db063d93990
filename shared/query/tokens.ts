import { mistake, type Naming, type Span } from './syntax.ts';

export interface WordToken extends Span, Naming {
  type: 'word';
  /** What stands before the colon, as typed. */
  field: string | null;
  /** Where the value begins, at its `=` or its quote if it has one. */
  valueStart: number;
}

export type Token = WordToken | (Span & { type: '(' | ')' | 'not' | 'or' | 'and' });

const operators = new Map<string, 'or' | 'and' | 'not'>([
  ['OR', 'or'],
  ['AND', 'and'],
  ['NOT', 'not'],
]);

const isSpace = (character: string) => /\s/.test(character);

/** A quote is doubled to stand for itself, which leaves the backslashes of Windows paths plain. */
function quotedEnd(text: string, start: number): number {
  let closing = text.indexOf('"', start + 1);
  while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
  if (closing < 0) throw mistake('This quote is never closed.', start);
  return closing + 1;
}

/** Brackets that open inside a word belong to it, as in `IMG_1(1).jpg`. */
function bareEnd(text: string, start: number): number {
  let depth = 0;
  let end = start;
  for (; end < text.length && !isSpace(text.charAt(end)); end++) {
    if (text[end] === '(') depth++;
    if (text[end] === ')' && depth-- === 0) break;
  }
  return end;
}

function readWord(text: string, start: number): Token {
  const prefix = /([a-z]+):(=?)/iy;
  prefix.lastIndex = start;
  const [typed = '', field = null, equals = ''] = prefix.exec(text) ?? [];
  const from = start + typed.length;
  const quoted = text[from] === '"';
  const end = quoted ? quotedEnd(text, from) : bareEnd(text, from);
  const raw = text.slice(from, end);
  const operator = field === null && operators.get(raw);
  if (operator) return { type: operator, start, end };
  const value = quoted ? raw.slice(1, -1).replaceAll('""', '"') : raw;
  const valueStart = from - equals.length;
  return { type: 'word', start, end, field, value, valueStart, quoted, exact: equals !== '' };
}

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  while (start < text.length) {
    const character = text.charAt(start);
    if (isSpace(character)) {
      start++;
      continue;
    }
    let token: Token;
    if (character === '(' || character === ')') {
      token = { type: character, start, end: start + 1 };
    } else if (character === '-') {
      if (isSpace(text[start + 1] ?? ' ')) {
        throw mistake('Put "-" right before the term to leave out, as in -beach.', start);
      }
      token = { type: 'not', start, end: start + 1 };
    } else {
      token = readWord(text, start);
    }
    tokens.push(token);
    start = token.end;
  }
  return tokens;
}
