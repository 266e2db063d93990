import { z } from 'zod';
import { keywordSchema, setValuesSchema } from '../edits/describing.ts';
import { selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';

/** None of the lists holds a keyword that every selected photo has already. */
export interface KeywordSuggestions {
  /** From the tree, best first, with the number of photos. Empty while there is no text. */
  matches: { keyword: string; count: number }[];
  /** Added lately, newest first. */
  recent: string[];
  /** Often found with the selection's keywords, likeliest first. */
  paired: string[];
}

/** Applied as `{ kind: 'set', values, addKeywords: keywords }`. */
export const presetSchema = z.object({
  values: setValuesSchema,
  keywords: z.array(keywordSchema).default([]),
});

export type Preset = z.output<typeof presetSchema> & { name: string };

const name = z.string().trim().min(1, 'a preset needs a name').max(200);
const path = z.string().min(1);

export const keywordsContract = {
  'keywords.suggest': takes({
    text: z.string().max(1000),
    selection: selectionSchema,
  }).returns<KeywordSuggestions>(),
  /** Imported keywords, which the tree shows even with no photos. Changes send `collections`. */
  'keywords.vocabulary': takes({}).returns<string[]>(),
  /** Renames or moves a branch of the vocabulary, or with `to: null` drops it. No photo changes. */
  'keywords.editVocabulary': takes({
    branch: keywordSchema,
    to: keywordSchema.nullable(),
  }).returns<void>(),
  /** Reads Lightroom's tab-indented text: how many keywords it lists, and how many were new. */
  'keywords.importList': takes({ path }).returns<{ listed: number; added: number }>(),
  /** Writes the whole tree in that format, and says how many keywords it holds. */
  'keywords.exportList': takes({ path }).returns<number>(),
  'presets.list': takes({}).returns<Preset[]>(),
  /** Replaces a preset of the same name. */
  'presets.save': takes({ name, ...presetSchema.shape }).returns<void>(),
  'presets.delete': takes({ name }).returns<void>(),
};
