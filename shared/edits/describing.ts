import { z } from 'zod';
import { mapTextFields, textFieldNames, textFields, type TextField } from '../fields.ts';
import { colourLabels, flags } from '../item.ts';
import { longestKeyword, normaliseKeyword } from '../keywords.ts';
import { itemId } from '../selection.ts';

const longestText = 20_000;

export const keywordSchema = z
  .string()
  .max(longestKeyword, `a keyword holds at most ${longestKeyword} characters`)
  .overwrite(normaliseKeyword)
  .min(1, 'a keyword cannot be empty');

const person = z.string().normalize('NFC').trim().min(1, 'a name cannot be empty').max(1000);

/** Empty text clears a field, as null does. */
const text = z.string().max(longestText, `holds at most ${longestText} characters`).trim();

function textValue(field: TextField) {
  const { choices } = textFields[field];
  const allowed = (value: string) => !choices || value === '' || choices.includes(value);
  return text.refine(allowed, `must be ${choices?.join(' or ')}`).nullable();
}

/** The values that fields will have. Null clears one; an absent key leaves it alone. */
export const setValuesSchema = z
  .strictObject({
    ...mapTextFields(textValue),
    rating: z.number().int().min(0).max(5).nullable(),
    label: z.enum(colourLabels).nullable(),
    flag: z.enum(flags).nullable(),
    people: z.array(person).nullable(),
    comment: text.nullable(),
  })
  .partial();

export type SetValues = z.infer<typeof setValuesSchema>;

const keywordsEdit = z.object({
  kind: z.literal('keywords'),
  add: z.array(keywordSchema).default([]),
  /** Each takes the keywords below it along. */
  remove: z.array(keywordSchema).default([]),
  /** Renames, moves or merges a branch of the tree. */
  rename: z.array(z.object({ from: keywordSchema, to: keywordSchema })).default([]),
});

const setEdit = z.object({
  kind: z.literal('set'),
  values: setValuesSchema.default({}),
  addKeywords: z.array(keywordSchema).default([]),
  addPeople: z.array(person).default([]),
  removePeople: z.array(person).default([]),
  /** Each of `values` goes only to the photos that have nothing in that field. */
  ifEmpty: z.boolean().default(false),
});

const rotateEdit = z.object({ kind: z.literal('rotate'), turn: z.enum(['left', 'right']) });

export const copyableFields = [
  ...textFieldNames,
  ...(['keywords', 'people', 'rating', 'label', 'flag', 'comment', 'gps', 'taken'] as const),
];
export type CopyableField = (typeof copyableFields)[number];

/** The fields become as they are in `from`, empty ones too; keywords and people are added. */
const copyMetadataEdit = z.object({
  kind: z.literal('copy-metadata'),
  from: itemId,
  fields: z.array(z.enum(copyableFields)).min(1, 'choose at least one field'),
  ifEmpty: z.boolean().default(false),
});

export const describingEdits = [keywordsEdit, setEdit, rotateEdit, copyMetadataEdit] as const;
