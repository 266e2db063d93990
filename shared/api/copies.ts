import { z } from 'zod';
import { selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';
import type { FileReport } from './edits.ts';

export const stripLevels = ['gps', 'private', 'all'] as const;
export type StripLevel = (typeof stripLevels)[number];

/** What a file can give away. */
export const disclosureLabels = {
  location: 'Location',
  people: 'People',
  owner: 'Owner and contact details',
  serial: 'Serial numbers',
  keywords: 'Keywords',
  makerNotes: 'Maker notes',
  thumbnail: 'Embedded thumbnails',
  video: 'Embedded video',
  other: 'Dates, camera and captions',
} as const;
export type Disclosure = keyof typeof disclosureLabels;

const privateKinds = ['people', 'owner', 'serial', 'keywords', 'makerNotes', 'thumbnail'] as const;

/** A motion photo's video keeps a position of its own, so it goes with the location. */
export const strippedBy: Record<StripLevel, readonly Disclosure[]> = {
  gps: ['location', 'video'],
  private: ['location', 'video', ...privateKinds],
  all: ['location', 'video', ...privateKinds, 'other'],
};

export interface Revelation {
  kind: Disclosure;
  /** How many of the examined photos reveal it. */
  photos: number;
  examples: string[];
}

export interface Revealed {
  total: number;
  /** Of a large selection only a part is read, spread evenly over it. */
  examined: number;
  revelations: Revelation[];
}

export interface CopiesResult {
  copies: { source: string; paths: string[]; note: string | null }[];
  failures: FileReport[];
  cancelled: boolean;
}

const template = z.string().default('{name}');

export const copiesContract = {
  'copies.reveal': takes({ selection: selectionSchema }).returns<Revealed>(),
  /** The name of the first copy, without its extension. A wrong template is an `invalid` Failure. */
  'copies.firstName': takes({ selection: selectionSchema, template }).returns<string | null>(),
  'copies.export': takes({
    selection: selectionSchema,
    folder: z.string().min(1),
    template,
    strip: z.enum(stripLevels).optional(),
    /** The longest side of resized JPEGs, in pixels. Without it, the originals are copied. */
    size: z.number().int().min(16).max(65_000).optional(),
  }).returns<CopiesResult>(),
};
