import { join } from 'node:path';
import {
  blankShot,
  type Item,
  type ItemFile,
  type ItemId,
  type Place,
  type Shot,
} from '../../../shared/item.ts';
import { fold } from '../../../shared/query/folding.ts';
import type { Database } from '../storage/database.ts';

/** An item as its row holds it. */
export interface StoredItem {
  directoryId: number;
  /** The file that stands for the item first. */
  files: (Omit<ItemFile, 'path'> & { name: string })[];
  /** Offline is a state of the directory, not of the item. */
  status: 'ok' | 'missing' | 'unreadable';
  previewKey: string;
  shot: Shot;
  place: Place | null;
}

export interface LoadedItem extends StoredItem {
  id: ItemId;
  added: number;
  directory: string;
  folder: string;
  online: number;
}

type Row = Omit<LoadedItem, 'files' | 'shot' | 'place'> & {
  files: string;
  shot: string;
  place: string | null;
};

/** Puts `IMG_2` before `IMG_10`: each number is led by its length. */
function sortName(foldedName: string): string {
  return foldedName.replace(/0*(\d+)/g, (_run, digits: string) => {
    return '9'.repeat(Math.floor(digits.length / 9)) + String(digits.length % 9) + digits;
  });
}

export function columnsOf({ directoryId, files, status, previewKey, shot, place }: StoredItem) {
  const foldedName = fold(files[0]?.name ?? '');
  const filled = Object.entries(shot).filter(([, value]) => value !== null);
  return {
    directoryId,
    status,
    previewKey,
    taken: shot.taken.local,
    foldedName,
    sortName: sortName(foldedName),
    size: files.reduce((sum, file) => sum + file.size, 0),
    lat: shot.gps?.lat ?? null,
    lon: shot.gps?.lon ?? null,
    files: JSON.stringify(
      files.map(({ name, role, format, size, mtimeMs }) => ({ name, role, format, size, mtimeMs })),
    ),
    place: place && JSON.stringify(place),
    shot: JSON.stringify(Object.fromEntries(filled)),
  };
}

const blank = blankShot({ local: '', offset: null, source: 'mtime', offsetSource: null });

function decode(row: Row): LoadedItem {
  // These columns hold only what `columnsOf` wrote.
  const files = JSON.parse(row.files) as StoredItem['files'];
  const place = JSON.parse(row.place ?? 'null') as Place | null;
  const filled = JSON.parse(row.shot) as Partial<Shot>;
  return { ...row, files, place, shot: { ...blank, ...filled } };
}

export function statusOf({ online, status }: LoadedItem): Item['status'] {
  return online || status === 'missing' ? status : 'offline';
}

export function itemOf(loaded: LoadedItem): Item {
  const { id, shot, directory, folder, place, added, previewKey } = loaded;
  const name = loaded.files[0]?.name ?? '';
  const files = loaded.files.map(({ name, ...file }) => ({ path: join(directory, name), ...file }));
  const path = join(directory, name);
  return {
    ...shot,
    id,
    path,
    name,
    files,
    folder,
    status: statusOf(loaded),
    place,
    added,
    previewKey,
  };
}

type LoadItems = (ids: Iterable<ItemId>) => LoadedItem[];

/** Loads items in the order of their ids, leaving out those that are gone. */
export function itemLoader(db: Database): LoadItems {
  const select = db.prepare<[string], Row>(`
    SELECT items.id, directory_id AS directoryId, added, status, preview_key AS previewKey,
      files, place, shot, directories.path AS directory, directories.folder, directories.online
    FROM json_each(?) AS wanted
    CROSS JOIN items ON items.id = wanted.value
    CROSS JOIN directories ON directories.id = directory_id`);
  return (ids) => select.all(JSON.stringify([...ids])).map(decode);
}
