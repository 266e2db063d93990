import { extname } from 'node:path';
import { isGuess, type CaptureTime } from '../../../shared/capture-time.ts';
import { textFieldNames } from '../../../shared/fields.ts';
import { wordsOf } from '../../../shared/query/folding.ts';
import type { traits } from '../../../shared/query/query-fields.ts';
import type { StoredItem } from './item-rows.ts';

/** What the postings index. A change to how values are derived needs a migration that rebuilds them. */
export type Attribute = keyof ReturnType<typeof attributesOf>;

/** Where the clocks of QuickTime, Unix (either side of Greenwich), FAT and most cameras start. */
const epochs = ['1904-01-01', '1969-12-31', '1970-01-01', '1980-01-01', '2000-01-01'];
const firstPhotograph = '1826';

/** Dates in the future are implausible too, but which those are changes by the day. */
function looksReset(taken: CaptureTime): boolean {
  const { local } = taken;
  if (isGuess(taken)) return false;
  if (local < firstPhotograph || epochs.includes(local.slice(0, 10))) return true;
  // A name that gives only the day is read as midnight.
  return taken.source !== 'name' && /^20\d\d-01-01T00:00:00/.test(local);
}

function placesOf({ place, shot }: StoredItem): string[] {
  const lookedUp = [place?.country, place?.region, place?.city];
  const written = [shot.country, shot.state, shot.city, shot.sublocation];
  return [lookedUp, written]
    .map((levels) => levels.flatMap((level) => level?.replaceAll('|', ' ').trim() || []).join('|'))
    .filter(Boolean);
}

export function traitsOf(item: StoredItem): Record<(typeof traits)[number], boolean> {
  const { shot, files } = item;
  return {
    gps: shot.gps !== null,
    keywords: shot.keywords.length > 0,
    date: !isGuess(shot.taken),
    people: shot.people.length > 0,
    place: placesOf(item).length > 0,
    raw: files.some((file) => file.role === 'raw'),
    live: shot.kind !== 'video' && files.some((file) => file.role === 'video'),
  };
}

function present(...values: (string | number | null | undefined)[]): string[] {
  return values.map((value) => String(value ?? '')).filter(Boolean);
}

export function attributesOf(item: StoredItem) {
  const { shot } = item;
  const held = Object.entries(traitsOf(item)).filter(([, isHeld]) => isHeld);
  return {
    directory: present(item.directoryId),
    month: present(shot.taken.local.slice(0, 7)),
    keyword: shot.keywords,
    person: shot.people,
    place: placesOf(item),
    countryCode: present(item.place?.countryCode, shot.countryCode),
    camera: present(shot.camera),
    lens: present(shot.lens),
    kind: present(shot.kind),
    rating: present(shot.rating),
    label: present(shot.label),
    flag: present(shot.flag),
    iso: present(shot.iso),
    focal: present(shot.focal),
    aperture: present(shot.aperture),
    ext: present(...item.files.map((file) => extname(file.name).slice(1).toLowerCase())),
    has: [...held.map(([trait]) => trait), ...textFieldNames.filter((field) => shot[field])],
    is: present(item.status === 'ok' ? null : item.status, looksReset(shot.taken) ? 'reset' : null),
  };
}

/** No query can hold this word, so a phrase never runs from one value into the next. */
const barrier = ' ¦ ';

/** The columns of `item_words`. */
export function searchTextOf(item: StoredItem): [title: string, caption: string, other: string] {
  const { shot } = item;
  const spaced = (text: string | null) => (text ? wordsOf(text).join(' ') : '');
  const other = [
    ...item.files.map((file) => file.name),
    ...shot.keywords,
    ...shot.people,
    ...placesOf(item),
    ...present(shot.headline),
  ];
  return [spaced(shot.title), spaced(shot.caption), other.map(spaced).join(barrier)];
}
