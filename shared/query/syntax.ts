import type { Bounds } from '../earth.ts';
import { Failure } from '../failure.ts';

type NamingField =
  'keyword' | 'person' | 'place' | 'camera' | 'lens' | 'folder' | 'album' | 'name' | 'path';
export type NumberField = 'rating' | 'iso' | 'focal' | 'aperture';
export type ChoiceField = 'label' | 'flag' | 'kind' | 'ext' | 'has' | 'no' | 'is';

/** A value as it was typed: `=` before it asks for the whole name, and quotes make `*` plain. */
export interface Naming {
  value: string;
  exact: boolean;
  quoted: boolean;
}

interface Bound<T> {
  value: T;
  included: boolean;
}

export interface Range<T> {
  low: Bound<T> | null;
  high: Bound<T> | null;
}

export type Condition =
  | { field: 'text' | 'title' | 'caption'; text: string }
  | ({ field: NamingField } & Naming)
  | ({ field: NumberField } & Range<number>)
  /** The bounds are beginnings of a wall clock: `2019`, `2019-06`, `2019-06-01T12:30`. */
  | ({ field: 'date' } & Range<string>)
  | { field: ChoiceField; choices: string[] }
  | { field: 'near'; lat: number; lon: number; metres: number }
  | ({ field: 'area' } & Bounds)
  | { field: 'id'; ids: number[] };

export type QueryField = Exclude<Condition['field'], 'text'>;

/** Where something stands in the query's text; `end` is the first position after it. */
export interface Span {
  start: number;
  end: number;
}

/** An `and` of no parts is everything. */
export type Query = Span &
  (
    | { type: 'and' | 'or'; parts: Query[] }
    | { type: 'not'; part: Query }
    | { type: 'term'; condition: Condition }
  );

export function mistake(message: string, position: number): Failure {
  return new Failure('invalid', message, { position });
}
