import { isGuess } from '../../../../../shared/capture-time.ts';
import {
  copyableFields,
  type CopyableField,
  type SetValues,
} from '../../../../../shared/edits/describing.ts';
import type { EditOf } from '../../../../../shared/edits/edit.ts';
import { Failure } from '../../../../../shared/failure.ts';
import { textFieldNames, textFields } from '../../../../../shared/fields.ts';
import type { Item, Metadata, MetadataChange } from '../../../../../shared/item.ts';
import { counted } from '../../../../../shared/wording.ts';
import { skip, type Draft, type PlanSources, type Step } from '../../planner.ts';
import { editedKeywords } from './keywords.ts';

function isEmpty(item: Metadata, field: CopyableField): boolean {
  if (field === 'taken') return isGuess(item.taken);
  const value = item[field];
  return Array.isArray(value) ? value.length === 0 : !value;
}

function pick(values: MetadataChange, fields: readonly CopyableField[]): MetadataChange {
  const picked: MetadataChange = {};
  const take = <Field extends CopyableField>(field: Field) => (picked[field] = values[field]);
  fields.filter((field) => values[field] !== undefined).forEach(take);
  return picked;
}

/** The values as files hold them: empty text is no value, and no rating is 0. */
export function changeOf(values: SetValues): MetadataChange {
  const { rating, label, flag, people } = values;
  const change = pick({ label, flag }, ['label', 'flag']);
  for (const field of [...textFieldNames, 'comment'] as const) {
    const text = values[field];
    if (text !== undefined) change[field] = text?.replace(/\r\n?/g, '\n') || null;
  }
  if (rating !== undefined) change.rating = rating ?? 0;
  if (people !== undefined) change.people = [...new Set(people)];
  return change;
}

function setTitle(edit: EditOf<'set'>, photos: string): string {
  const { rating, label, flag } = edit.values;
  const lists = edit.addKeywords.length + edit.addPeople.length + edit.removePeople.length;
  const text = textFieldNames.find((field) => edit.values[field] !== undefined);
  const fields = Object.keys(changeOf(edit.values)).length;
  if (fields === 0 && edit.addKeywords.length === 0) return `Change the people in ${photos}`;
  if (lists > 0 || fields > 1) return `Edit ${photos}`;
  if (rating) return `Rate ${photos} ${'★'.repeat(rating)}`;
  if (rating !== undefined) return `Clear the rating of ${photos}`;
  if (label !== undefined)
    return label ? `Label ${photos} ${label}` : `Clear the label of ${photos}`;
  if (flag !== undefined)
    return `${{ pick: 'Pick', reject: 'Reject', no: 'Unflag' }[flag ?? 'no']} ${photos}`;
  if (!text) return `Edit ${photos}`;
  const verb = edit.values[text] ? 'Set' : 'Clear';
  return `${verb} the ${textFields[text].label.toLowerCase()} of ${photos}`;
}

function writeOf(item: Item, change: MetadataChange): Step {
  if (change.comment && !item.files.some(({ format }) => format === 'JPEG')) {
    const rest = { ...change, comment: undefined };
    const reason = 'Only a JPEG holds a comment.';
    if (Object.keys(change).length === 1) return skip(item, reason);
    return { kind: 'write', item, change: rest, note: reason };
  }
  return { kind: 'write', item, change };
}

export function planSet(edit: EditOf<'set'>, items: Iterable<Item>): Draft {
  const { addKeywords, addPeople, removePeople, ifEmpty } = edit;
  const values = changeOf(edit.values);
  function stepFor(item: Item): Step {
    const fields = copyableFields.filter((field) => !ifEmpty || isEmpty(item, field));
    const change = pick(values, fields);
    if (addKeywords.length > 0)
      change.keywords = editedKeywords(item.keywords, { add: addKeywords });
    if (addPeople.length + removePeople.length > 0) {
      const kept = (change.people ?? item.people).filter((name) => !removePeople.includes(name));
      change.people = [...new Set([...kept, ...addPeople])];
    }
    if (ifEmpty && Object.keys(change).length === 0) return skip(item, 'It has a value already.');
    return writeOf(item, change);
  }
  const steps = Iterator.from(items).map(stepFor);
  return { title: (changes) => setTitle(edit, counted(changes, 'photo')), steps };
}

export function planCopyMetadata(
  { from, fields, ifEmpty }: EditOf<'copy-metadata'>,
  items: Iterable<Item>,
  { catalog }: PlanSources,
): Draft {
  const source = catalog.get(from);
  if (!source) throw new Failure('invalid', 'The photo to copy from is not in the catalogue.');
  if (fields.includes('taken') && isGuess(source.taken)) {
    throw new Failure(
      'invalid',
      `The date of ${source.name} is only a guess, so it is not copied.`,
    );
  }
  const stepFor = (item: Item): Step => {
    if (item.id === from) return skip(item, 'It is the photo to copy from.');
    const change = pick(
      source,
      fields.filter((field) => !ifEmpty || isEmpty(item, field)),
    );
    if (Object.keys(change).length === 0) return skip(item, 'It has a value already.');
    change.keywords &&= editedKeywords(item.keywords, { add: change.keywords });
    change.people &&= [...new Set([...item.people, ...change.people])];
    change.taken &&= {
      ...change.taken,
      source: 'exif',
      offsetSource: change.taken.offset ? 'tag' : null,
    };
    return writeOf(item, change);
  };
  return {
    title: (changes) => `Copy metadata from ${source.name} to ${counted(changes, 'photo')}`,
    steps: Iterator.from(items).map(stepFor),
  };
}
