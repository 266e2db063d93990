import { chunkedFormat, payloadDigest } from './chunk-digest.ts';
import type { FileRecord, Stated } from './file-record.ts';
import { disturbedTags } from './inventory.ts';
import { jpegDamage } from './jpeg-layout.ts';
import type { Staged } from './metadata-access.ts';
import { strayFields, unmetFields } from './read-back.ts';
import { refusal, type Rewrite } from './rewrite.ts';
import { readingOf, withoutBlanks } from './tag-record.ts';
import type { RawTags } from './tag-values.ts';

/** What ExifTool read of a source and of its changed copy. */
export interface Evidence {
  /** The tags that the copy's record is made from. */
  readBack: RawTags;
  before: RawTags;
  after: RawTags;
}

async function payloadDamage(rewrite: Rewrite): Promise<string | null> {
  const { source, temporary, jpeg, record, format } = rewrite;
  if (jpeg) return jpegDamage(jpeg, temporary, !rewrite.needsInventory);
  const chunked = chunkedFormat(record.format, format.container);
  if (source === null || !chunked) return null;
  const digests = [source, temporary].map((path) => payloadDigest(path, chunked));
  const [before, after] = await Promise.all(digests);
  return before === after ? null : 'the image data or what follows it';
}

function tagDamage(rewrite: Rewrite, { before, after }: Evidence): string | null {
  if (!rewrite.needsInventory) return null;
  const disturbed = disturbedTags(before, after, rewrite.assignments.tags);
  if (disturbed.includes('File:ImageDataHash')) return 'the image data';
  return disturbed.slice(0, 3).join(', ') || null;
}

/** A JPEG is read back without its maker notes, which were just shown to be unchanged. */
function withMakerNoteFacts(record: FileRecord, before: FileRecord): FileRecord {
  if (record.format !== 'JPEG') return record;
  const { lens, iso } = before.stated ?? {};
  const stated = withoutBlanks<Stated>({ lens, iso, ...record.stated });
  return { ...record, stated, contentId: before.contentId };
}

/** Accepts a changed copy only if it says what was asked, and all else is as it was. */
export async function verify(rewrite: Rewrite, evidence: Evidence): Promise<Staged> {
  const { change, format, record: before } = rewrite;
  const reading = readingOf(evidence.readBack);
  if (reading.kind === 'unreadable') {
    return refusal(before, `The changed copy could not be read back. ${reading.reason}`);
  }
  const record = withMakerNoteFacts(reading.record, before);
  const damage =
    (await payloadDamage(rewrite)) ??
    tagDamage(rewrite, evidence) ??
    (strayFields(change, before, record).join(', ') || null);
  if (damage) return refusal(before, `Rewriting it would also change ${damage}.`);
  const unmet = [
    ...unmetFields(change, { record, format }),
    ...(rewrite.overrides ?? []).filter((entry) => !record.overrides?.includes(entry)),
  ];
  if (unmet.length > 0) {
    return refusal(before, `It does not read back as written: ${unmet.join(', ')}.`);
  }
  return { kind: 'staged', record };
}
