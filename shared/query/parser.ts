import { Failure } from '../failure.ts';
import { conditionOf } from './conditions.ts';
import { mistake, type Query } from './syntax.ts';
import { tokenise, type Token } from './tokens.ts';

const queryLimits = { characters: 100_000, terms: 500, depth: 32 };

function joined(type: 'and' | 'or', first: Query, rest: Query[]): Query {
  const last = rest.at(-1);
  return last ? { type, parts: [first, ...rest], start: first.start, end: last.end } : first;
}

function checkedTokens(text: string): Token[] {
  const { characters, terms } = queryLimits;
  if (text.length > characters) {
    throw mistake(
      `A query holds at most ${characters.toLocaleString('en')} characters.`,
      characters,
    );
  }
  const tokens = tokenise(text);
  const extra = tokens.filter((token) => token.type === 'word')[terms];
  if (extra) throw mistake(`A query holds at most ${terms} terms.`, extra.start);
  return tokens;
}

/** Throws a `Failure` that carries the position of the first mistake. */
export function parseQuery(text: string): Query {
  const tokens = checkedTokens(text);
  let next = 0;
  const take = (type: Token['type']) => (tokens[next]?.type === type ? tokens[next++] : undefined);

  function alternatives(depth: number): Query {
    const first = sequence(depth);
    const rest = [];
    while (take('or')) rest.push(sequence(depth));
    return joined('or', first, rest);
  }

  function sequence(depth: number): Query {
    const first = single(depth);
    const rest = [];
    while (next < tokens.length && tokens[next]?.type !== 'or' && tokens[next]?.type !== ')') {
      take('and');
      rest.push(single(depth));
    }
    return joined('and', first, rest);
  }

  function single(depth: number): Query {
    const before = tokens[next - 1];
    const token = tokens[next++];
    if (token && depth > queryLimits.depth) {
      throw mistake(`A query nests at most ${queryLimits.depth} deep.`, token.start);
    }
    if (token?.type === 'word') {
      return { type: 'term', condition: conditionOf(token), start: token.start, end: token.end };
    }
    if (token?.type === 'not') {
      const part = single(depth + 1);
      return { type: 'not', part, start: token.start, end: part.end };
    }
    if (token?.type === '(') {
      const inner = alternatives(depth + 1);
      const closing = take(')');
      if (!closing) throw mistake('This bracket is never closed.', token.start);
      return { ...inner, start: token.start, end: closing.end };
    }
    const { start, end } = before ?? token ?? { start: 0, end: 0 };
    const side = before ? 'after' : 'before';
    throw mistake(`A term is missing ${side} "${text.slice(start, end)}".`, start);
  }

  if (tokens.length === 0) return { type: 'and', parts: [], start: 0, end: 0 };
  const query = alternatives(0);
  const stray = tokens[next];
  if (stray) throw mistake('This bracket was never opened.', stray.start);
  return query;
}

export interface Mistake {
  message: string;
  position: number;
}

export function mistakeIn(text: string): Mistake | null {
  try {
    parseQuery(text);
    return null;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { message: error.message, position: error.position ?? 0 };
  }
}
