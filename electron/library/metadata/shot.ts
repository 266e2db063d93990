import { mapTextFields } from '../../../shared/fields.ts';
import type { FileRole, ItemKind, Metadata, Shot } from '../../../shared/item.ts';
import { captureTimeOf } from './capture.ts';
import type { FileRecord, RecordedFile, Stated } from './file-record.ts';
import { looseWords } from './keyword-tags.ts';
import { heard } from './overrides.ts';

const precedence: Record<FileRole, number> = {
  sidecar: 0,
  image: 1,
  raw: 1,
  video: 1,
  takeout: 2,
  companion: 3,
};

function first<Field extends keyof Stated>(records: readonly FileRecord[], field: Field) {
  const speaker = heard(records, field).find((record) => record.stated?.[field] !== undefined);
  return speaker?.stated?.[field] ?? null;
}

function keywordsOf(records: readonly FileRecord[]): string[] {
  const paths = [...new Set(records.flatMap((record) => record.stated?.keywords ?? []))];
  const words = records.flatMap((record) => record.words ?? []);
  return [...paths, ...looseWords(paths, words)];
}

/** Takeout's JSON only fills a gap, so that a person who was removed does not come back. */
function peopleOf(records: readonly FileRecord[]): string[] {
  const own = records.flatMap(({ role, stated }) => (role !== 'takeout' && stated?.people) || []);
  return own.length > 0 ? [...new Set(own)] : (first(records, 'people') ?? []);
}

function kindOf(records: readonly FileRecord[]): ItemKind {
  const has = (role: FileRole) => records.some((record) => record.role === role);
  if (has('image')) return 'photo';
  if (has('raw')) return 'raw';
  return has('video') ? 'video' : 'photo';
}

/** What records say, the first being trusted most. The time needs the file's name as well. */
export function statedMetadata(records: readonly FileRecord[]): Omit<Metadata, 'taken'> {
  return {
    ...mapTextFields((field) => first(records, field)),
    gps: first(records, 'gps'),
    keywords: keywordsOf(heard(records, 'keywords')),
    people: peopleOf(heard(records, 'people')),
    rating: first(records, 'rating') ?? 0,
    label: first(records, 'label'),
    flag: first(records, 'flag'),
    orientation: first(records, 'orientation') ?? 1,
    comment: first(records, 'comment'),
  };
}

/**
 * Merges what an item's files say. The file that stands for the item comes first; sidecars come in
 * their order of precedence (`a.raf.xmp` before `a.xmp`).
 */
export function shotOf(files: readonly RecordedFile[]): Shot {
  const [main] = files;
  if (!main) throw new Error('An item has at least one file');
  const records = files
    .flatMap((file) => file.record ?? [])
    .sort((a, b) => precedence[a.role] - precedence[b.role]);
  const sidecars = records.filter((record) => record.role === 'sidecar');
  const media = records.filter((record) => precedence[record.role] === 1);
  const drawn = main.record ? [main.record] : [];
  const equipment = [...media, ...sidecars];
  const metadata = statedMetadata(records);
  const orientation = first([...sidecars, ...drawn], 'orientation') ?? 1;
  const sides = [first(drawn, 'width'), first(drawn, 'height')];
  const [width = null, height = null] = orientation > 4 ? sides.reverse() : sides;
  return {
    ...metadata,
    taken: captureTimeOf(main, records, metadata.gps),
    orientation,
    kind: kindOf(media),
    width,
    height,
    duration: first(drawn, 'duration'),
    camera: first(equipment, 'camera'),
    lens: first(equipment, 'lens'),
    iso: first(equipment, 'iso'),
    focal: first(equipment, 'focal'),
    aperture: first(equipment, 'aperture'),
    exposure: first(equipment, 'exposure'),
  };
}
