import type { FileMove } from '../../../shared/api/edits.ts';
import type { EditKind, EditOf } from '../../../shared/edits/edit.ts';
import type { Item, MetadataChange } from '../../../shared/item.ts';
import type { Needs } from '../services.ts';

/** What a planner decides for one item. An item that it does not mention is left alone. */
export type Step =
  /** Fields that hold their value already are dropped from the change, and an empty one is a skip. */
  | { kind: 'write'; item: Item; change: MetadataChange; note?: string }
  /** One move for each of the item's files. Chains and swaps among steps are applying's concern. */
  | { kind: 'move'; item: Item; moves: FileMove[]; note?: string }
  /** Files from outside the library, the main one first; `change` is then written to the copies. */
  | { kind: 'copy'; copies: FileMove[]; change: MetadataChange; note?: string }
  /** `item` is null for what is not in the catalogue, such as a table row that matches no photo. */
  | { kind: 'skip'; item: Item | null; path: string; reason: string };

export interface Draft {
  /** What the button and the history say: "Rename 214 photos". */
  title: (changes: number) => string;
  /** Drawn one at a time, so a plan for a million items never sits in memory. */
  steps: Iterable<Step> | AsyncIterable<Step>;
  /** Sentences about the whole plan; asked for after the last step. */
  notes?: () => string[];
  /** A destination outside the library's folders, which applying adds to them. */
  libraryFolder?: string;
}

/** What a planner may read. It changes nothing. */
export type PlanSources = Needs<'places' | 'metadata' | 'catalog' | 'scanner'>;

/**
 * `items` come oldest first and may be iterated more than once. Offline and missing items are not
 * among them: those are skipped with that reason before the planner runs. Wrong input throws an
 * `invalid` Failure.
 */
export type Planner<Kind extends EditKind> = (
  edit: EditOf<Kind>,
  items: Iterable<Item>,
  sources: PlanSources,
) => Draft | Promise<Draft>;

/** A planner for each member of a list of edit schemas. */
export type Planners<Schemas extends readonly { _output: { kind: EditKind } }[]> = {
  [Kind in Schemas[number]['_output']['kind']]: Planner<Kind>;
};

export function skip(item: Item, reason: string): Step {
  return { kind: 'skip', item, path: item.path, reason };
}
