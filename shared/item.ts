import type { CaptureTime } from './capture-time.ts';
import { mapTextFields, type TextField } from './fields.ts';

export type ItemId = number;
/** `raw` is an item with no rendered image; a RAW+JPEG pair is a `photo`. */
export type ItemKind = 'photo' | 'video' | 'raw';
export type ItemStatus = 'ok' | 'offline' | 'missing' | 'unreadable';

export const colourLabels = ['red', 'yellow', 'green', 'blue', 'purple'] as const;
export type ColourLabel = (typeof colourLabels)[number];
export const flags = ['pick', 'reject'] as const;
export type Flag = (typeof flags)[number];

export interface Position {
  lat: number;
  lon: number;
  /** Metres above sea level. */
  alt?: number;
}

/** The town nearest to a position. Looked up, never read from the file. */
export interface Place {
  city: string;
  region: string | null;
  country: string;
  countryCode: string;
}

/** Everything that an edit can change in an item's files. */
export interface Metadata extends Record<TextField, string | null> {
  taken: CaptureTime;
  gps: Position | null;
  /** Paths such as `Places|Italy|Rome`, in NFC. */
  keywords: string[];
  people: string[];
  /** 0 to 5. */
  rating: number;
  label: ColourLabel | null;
  flag: Flag | null;
  /** How the stored pixels turn for display, as an EXIF orientation from 1 to 8. */
  orientation: number;
  /** A JPEG's COM segment. */
  comment: string | null;
}

/** The values that fields will have: `null` or `[]` clears one, an absent key leaves it alone. */
export type MetadataChange = Partial<Metadata>;

/** All that an item's files say about the shot. */
export interface Shot extends Metadata {
  kind: ItemKind;
  /** As displayed. */
  width: number | null;
  height: number | null;
  /** Seconds. */
  duration: number | null;
  camera: string | null;
  lens: string | null;
  iso: number | null;
  /** Millimetres. */
  focal: number | null;
  aperture: number | null;
  /** Seconds. */
  exposure: number | null;
}

export type FileRole = 'image' | 'raw' | 'video' | 'sidecar' | 'takeout' | 'companion';

export interface ItemFile {
  path: string;
  role: FileRole;
  /** ExifTool's name for what the content is (`JPEG`, `HEIC`, `CR3`), whatever the extension says. */
  format: string | null;
  size: number;
  mtimeMs: number;
}

/** One shot: the files in one directory that belong together. */
export interface Item extends Shot {
  id: ItemId;
  /** The file that stands for the item; always `files[0].path`. */
  path: string;
  /** That file's name, with its extension. */
  name: string;
  files: ItemFile[];
  /** The library folder that holds it. */
  folder: string;
  status: ItemStatus;
  place: Place | null;
  /** When it entered the catalogue, in epoch milliseconds. */
  added: number;
  /** Names the item's cached previews. It outlasts moves and metadata edits, but not new pixels. */
  previewKey: string;
}

/** A shot of which only the time is known. */
export function blankShot(taken: CaptureTime): Shot {
  return {
    ...mapTextFields(() => null),
    taken,
    gps: null,
    keywords: [],
    people: [],
    rating: 0,
    label: null,
    flag: null,
    orientation: 1,
    comment: null,
    kind: 'photo',
    width: null,
    height: null,
    duration: null,
    camera: null,
    lens: null,
    iso: null,
    focal: null,
    aperture: null,
    exposure: null,
  };
}
