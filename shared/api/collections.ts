import { z } from 'zod';
import { selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';

export interface Album {
  id: number;
  name: string;
  /** `Trips|Rome`. */
  path: string;
  /** The query term that selects it. */
  term: string;
  /** Items in it or in any album inside it. */
  count: number;
  children: Album[];
}

export interface SavedSearch {
  name: string;
  query: string;
  count: number;
}

const albumId = z.number().int();
const name = z.string();

export const collectionsContract = {
  'albums.list': takes({}).returns<Album[]>(),
  /** Answers with the new album's id. */
  'albums.create': takes({ name, parentId: albumId.nullable() }).returns<number>(),
  'albums.rename': takes({ id: albumId, name }).returns<void>(),
  'albums.move': takes({ id: albumId, parentId: albumId.nullable() }).returns<void>(),
  /** With the albums inside it. No photo is touched. */
  'albums.delete': takes({ id: albumId }).returns<void>(),
  /** Answers with how many were not in it before. */
  'albums.add': takes({ id: albumId, selection: selectionSchema }).returns<number>(),
  /** From the albums inside it too. Answers with how many items left. */
  'albums.remove': takes({ id: albumId, selection: selectionSchema }).returns<number>(),
  /** The albums that hold any of a selection, each counting only those. */
  'albums.holding': takes({ selection: selectionSchema }).returns<Album[]>(),
  'searches.list': takes({}).returns<SavedSearch[]>(),
  /** A name that is taken is refused, unless `replace` is set. */
  'searches.save': takes({
    name,
    query: z.string(),
    replace: z.boolean().optional(),
  }).returns<void>(),
  'searches.rename': takes({ name, to: name }).returns<void>(),
  'searches.delete': takes({ name }).returns<void>(),
};
