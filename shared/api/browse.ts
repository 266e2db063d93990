import { z } from 'zod';
import type { TextField } from '../fields.ts';
import type { Item, ItemId } from '../item.ts';
import { itemId, selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';

export const sortSchema = z.object({
  by: z.enum(['date', 'name', 'rating', 'size', 'added']),
  descending: z.boolean(),
});
export type Sort = z.infer<typeof sortSchema>;

/** A run of the result under one header. */
export interface Section {
  /** `2019-06` when sorted by date. Any other order has the one section `all`. */
  key: string;
  count: number;
}

export interface Timeline {
  total: number;
  sections: Section[];
}

/** What the grid needs of an item. */
export interface Tile extends Pick<
  Item,
  | 'id'
  | 'name'
  | 'kind'
  | 'status'
  | 'taken'
  | 'width'
  | 'height'
  | 'duration'
  | 'rating'
  | 'label'
  | 'flag'
  | 'orientation'
  | 'previewKey'
> {
  /** `raw` and `live` say that a photo has a RAW or a video with it. */
  badges: ('raw' | 'live' | 'gps' | 'keywords')[];
}

export const facetNames = [
  'folder',
  'date',
  'keyword',
  'person',
  'place',
  'camera',
  'lens',
  'kind',
  'rating',
  'label',
  'flag',
] as const;
export type FacetName = (typeof facetNames)[number];

/** One line of a facet. Folders, dates, keywords and places nest. */
export interface FacetValue {
  label: string;
  /** A full path for folders, keywords and places. */
  value: string;
  /** The query term that selects it, such as `keyword:"Places|Italy"`. */
  term: string;
  /** Items of the current result that it, or anything below it, holds. */
  count: number;
  children: FacetValue[];
}

/** A value as a selection has it: one for all, or not. */
export type Shared<T> = { mixed: false; value: T } | { mixed: true };

export interface SelectionSummary {
  count: number;
  bytes: number;
  earliest: string | null;
  latest: string | null;
  positioned: number;
  values: { [Field in SummarisedField]: Shared<Item[Field]> };
  keywords: { value: string; count: number }[];
  people: { value: string; count: number }[];
}

export type SummarisedField = TextField | 'rating' | 'label' | 'flag' | 'camera' | 'lens';

const view = { query: z.string(), sort: sortSchema };
const index = z.number().int().min(0);

export const browseContract = {
  'browse.timeline': takes(view).returns<Timeline>(),
  /** `offset` counts from the start of the section. In every order, `all` is the whole result. */
  'browse.page': takes({
    ...view,
    section: z.string(),
    offset: index,
    limit: index.max(1000),
  }).returns<Tile[]>(),
  /** The ids from one place in the whole result to another, both included. */
  'browse.range': takes({ ...view, from: index, to: index }).returns<ItemId[]>(),
  /** An item's place in the whole result, or null if it is not in it. */
  'browse.locate': takes({ ...view, id: itemId }).returns<number | null>(),
  /** Those of `ids` that the query finds, in their order. */
  'browse.among': takes({ query: z.string(), ids: z.array(itemId) }).returns<ItemId[]>(),
  'browse.facet': takes({ query: z.string(), facet: z.enum(facetNames) }).returns<FacetValue[]>(),
  'items.get': takes({ id: itemId }).returns<Item>(),
  'items.summary': takes({ selection: selectionSchema }).returns<SelectionSummary>(),
};
