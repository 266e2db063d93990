import { messageOf } from '../../../shared/failure.ts';
import type { FileRecord, Reading, Stated } from './file-record.ts';
import { positionOf } from './position-tags.ts';
import { withoutBlanks } from './tag-record.ts';
import { isObject, listOf, numberOf, textOf } from './tag-values.ts';

const lastSecond = Date.UTC(9999, 0) / 1000;

function positionIn(place: unknown) {
  if (!isObject(place)) return undefined;
  // Google writes 0 for an altitude that it does not know.
  const alt = numberOf(place, 'altitude') || undefined;
  return positionOf(numberOf(place, 'latitude'), numberOf(place, 'longitude'), alt);
}

/** What Google Takeout's JSON says about a photo. Any other JSON is just a companion. */
export function takeoutReading(text: string): Reading {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    return { kind: 'unreadable', reason: `It is not valid JSON (${messageOf(error)}).` };
  }
  const bare = { format: 'JSON', contentId: null };
  if (!isObject(json) || !('photoTakenTime' in json || 'creationTime' in json)) {
    return { kind: 'read', record: { role: 'companion', ...bare } };
  }
  // creationTime is that of the upload, and says nothing of the shot.
  const seconds = isObject(json.photoTakenTime) ? numberOf(json.photoTakenTime, 'timestamp') : 0;
  const people = Array.isArray(json.people) ? json.people.filter(isObject) : [];
  const record = withoutBlanks<FileRecord>({
    role: 'takeout',
    ...bare,
    stated: withoutBlanks<Stated>({
      caption: textOf(json, 'description'),
      gps: positionIn(json.geoData) ?? positionIn(json.geoDataExif),
      people: people.flatMap((person) => listOf(person, 'name')),
    }),
    instant: seconds && Math.abs(seconds) < lastSecond ? seconds * 1000 : undefined,
  });
  return { kind: 'read', record };
}
