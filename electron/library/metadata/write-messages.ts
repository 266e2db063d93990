import { open, rm, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { causeOf } from '../runtime/system-error.ts';

/** Warnings of repairs that lose nothing. Any other may mean that something was dropped. */
const harmless = new RegExp(
  [
    'out of sequence\\. Fixed',
    'Fixed incorrect (URI|list type|tag ID case)',
    'Ignored empty rdf:',
    'Fixed invalid counts',
    'chunk\\(s\\) found after PNG',
    'Trailer data after PNG',
    'ExtractEmbedded option',
    'Not decoding some large array',
    'Processing large',
    'IPTCDigest is not current',
    'incorrect time zero',
    'Wrote duplicate XMP',
  ].join('|'),
  'i',
);

const aboutTheDisk =
  /^Error: (Error (creating|writing|opening|closing|renaming)|File not found)|already exists/;

export type Complaint = { about: 'disk' | 'content'; message: string };

/** The gravest of the things that ExifTool said while writing; null if none matters. */
export function complaintIn(messages: readonly string[]): Complaint | null {
  const disk = messages.find((message) => aboutTheDisk.test(message));
  if (disk) return { about: 'disk', message: disk };
  const serious = messages.filter((message) => !harmless.test(message));
  const message = serious.find((each) => each.startsWith('Error')) ?? serious[0];
  return message === undefined ? null : { about: 'content', message };
}

/** ExifTool does not say why it could not make a file, so this finds out; null if it cannot. */
export async function diskTrouble(temporary: string, bytes: number): Promise<string | null> {
  try {
    await (await open(temporary, 'wx')).close();
    await rm(temporary);
    const { bavail, bsize } = await statfs(dirname(temporary));
    return bavail * bsize < bytes + 65_536 ? 'the disk is full' : null;
  } catch (error) {
    return causeOf(error);
  }
}
