import { hash } from 'node:crypto';
import type { Metadata } from '../../../shared/item.ts';
import type { FileRecord, Stated } from './file-record.ts';

/**
 * XMP cannot say "this photo has no caption", and a file that is never rewritten keeps its old one.
 * So a sidecar lists, in this tag, each value that it replaces: the field, and a digest of the value.
 * What another program writes to a file later has another digest, and is not hidden.
 */
export const overridesTag = 'XMP-lightkeep:Overrides';

/** Teaches ExifTool the tag. Naming a config file also keeps it from running the user's own. */
export const overridesConfig = `
%Image::ExifTool::UserDefined = (
    'Image::ExifTool::XMP::Main' => {
        lightkeep => { SubDirectory => { TagTable => 'Image::ExifTool::UserDefined::lightkeep' } },
    },
);
%Image::ExifTool::UserDefined::lightkeep = (
    GROUPS => { 0 => 'XMP', 1 => 'XMP-lightkeep', 2 => 'Other' },
    NAMESPACE => { lightkeep => 'urn:lightkeep:xmp:1/' },
    WRITABLE => 'string',
    Overrides => { List => 'Bag' },
);
1;
`;

function entryFor({ stated, words }: FileRecord, field: keyof Stated): string | null {
  const value =
    field === 'keywords' ? [...(stated?.keywords ?? []), ...(words ?? [])] : stated?.[field];
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return null;
  const text = JSON.stringify(Array.isArray(value) ? value.toSorted() : value);
  return `${field} ${hash('sha256', text).slice(0, 12)}`;
}

/** The records that have a say in a field: all but those whose value a sidecar has replaced. */
export function heard(records: readonly FileRecord[], field: keyof Stated): readonly FileRecord[] {
  if (!records.some(({ overrides }) => overrides)) return records;
  const entries = records.flatMap(({ overrides }) => overrides ?? []);
  return records.filter(
    (record) => record.role === 'sidecar' || !entries.includes(entryFor(record, field) ?? ''),
  );
}

/** What a sidecar lists once those fields change in every file but the `stale` ones. */
export function overridesAfter(
  sidecar: FileRecord,
  fields: readonly (keyof Metadata)[],
  stale: readonly FileRecord[],
): string[] {
  const others = (sidecar.overrides ?? []).filter(
    (entry) => !fields.some((field) => entry.split(' ')[0] === field),
  );
  // A sidecar's time wins in any case; the bare name keeps a file from adding a fraction or a zone.
  const fresh = fields.flatMap((field) =>
    stale.flatMap((record) => (field === 'taken' ? field : (entryFor(record, field) ?? []))),
  );
  return [...new Set([...others, ...fresh])].sort();
}
