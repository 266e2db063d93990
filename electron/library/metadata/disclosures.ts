import { open } from 'node:fs/promises';
import type { Disclosure } from '../../../shared/api/copies.ts';
import { batchesOf } from './exiftool-pool.ts';
import type { Session } from './session.ts';
import { nameOf, type RawTags } from './tag-values.ts';

export interface Finding {
  kind: Disclosure;
  tag: string;
  value: string;
}

/** `-ee` also reads the metadata inside embedded images, and a video's timed tracks. */
const command = ['-j', '-G0:1:4', '-a', '-ee', '-c', '%.4f', '-api', 'StructFormat=JSONQ'];

/** Tested in order against `Family0:Family1:Name`. */
const kinds: readonly (readonly [Disclosure, RegExp])[] = [
  ['video', /:(MotionPhotoVideo|EmbeddedVideo\w*|MotionPhoto|MicroVideo)$/],
  ['owner', /:(\w*Owner\w*|Artist|XPAuthor|Author\w*|By-line\w*|Creator(?!Tool)\w*|Contact)$/],
  [
    'location',
    /:GPS(?!VersionID)|Latitude|Longitude|Altitude|:(Sub-l|L)ocation|Location(Name|Code)$|:(City\d?|State|Province-State|Country\w*|Landmark|MCCData)$/,
  ],
  ['people', /Person|:People$|:RegionName$|:Face\d*Name$|RecognizedFace\d+Name|:Baby(Name|Age)$/],
  ['serial', /Serial|:(ImageUniqueID|CameraID|ContentIdentifier|\w*DocumentID)$/],
  ['keywords', /Keyword|:(Subject|HierarchicalSubject|TagsList|CatalogSets|Categories)$/],
  ['thumbnail', /:(\w*(Thumbnail|Preview)(Image|TIFF)?|JpgFromRaw|OtherImage|MPImage\d+)$/],
  ['makerNotes', /^MakerNotes:|MakerNote(?!ByteOrder)/],
];

/** What a file needs in order to be shown right, and what ExifTool works out about it. */
const structural = new RegExp(
  [
    '^(ExifTool|ICC_Profile|JFIF|APP14|GIF|RIFF):',
    '^File:(?!.*Comment$)',
    '^EXIF:.*:(Orientation|ColorSpace|Gamma|Interop\\w+|[XY]Resolution|ResolutionUnit|YCbCr\\w+)$',
    '^EXIF:.*:(ExifVersion|FlashpixVersion|ComponentsConfiguration|ImageWidth|ImageHeight)$',
    '^EXIF:.*:(\\w*Samples?\\w*|Compression|Photometric\\w+|\\w*Strip\\w*|Tile\\w+|Planar\\w+)$',
    '^EXIF:.*:(Predictor|SubfileType|FillOrder|ColorMap|WhitePoint|Primary\\w+|JPEGTables|ReferenceBlackWhite|PageNumber)$',
    '^PNG:[\\w-]+:(?!.*(Date|Time|Title|Description|Comment|Copyright|Software|Make|Model))',
    '^QuickTime:(QuickTime|Meta|Track\\d+):(?!.*Date$)',
  ].join('|'),
);

const saysNothing = /^(|0+|0000:00:00 00:00:00|undef|unknown|n\/a|none|off|-+|9999:99:99.*)$/i;

function kindOf(tag: string): Disclosure | null {
  if (/^(ExifTool|Composite|ICC_Profile|File:System):/.test(tag)) return null;
  return (
    kinds.find(([, pattern]) => pattern.test(tag))?.[0] ?? (structural.test(tag) ? null : 'other')
  );
}

function findingsIn(tags: RawTags): Finding[] {
  return Object.entries(tags).flatMap(([key, raw]) => {
    // ExifTool names a group once where both families agree on it.
    const groups = key.split(':').slice(0, -1);
    const [family, group = family] = groups.filter((name) => !/^Copy\d+$/.test(name));
    const value = [raw].flat().map(String).join(', ').trim();
    const kind = group === undefined ? null : kindOf(`${family}:${group}:${nameOf(key)}`);
    return kind && !saysNothing.test(value) ? { kind, tag: `${group}:${nameOf(key)}`, value } : [];
  });
}

/** ExifTool has no tag for a HEIF file's thumbnail, which its index marks with `thmb`. */
async function heifThumbnail(path: string, tags: RawTags): Promise<Finding[]> {
  const type = Object.entries(tags).find(([key]) => key.endsWith(':FileType'))?.[1];
  if (type !== 'HEIC' && type !== 'HEIF' && type !== 'AVIF') return [];
  await using file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(65_536));
  return buffer.includes('thmb') ? [{ kind: 'thumbnail', tag: 'HEIF:Thumbnail', value: '' }] : [];
}

/** What each file gives away; null for one that cannot be read, of which nothing is proven. */
export async function disclosures({ reader }: Session, paths: readonly string[]) {
  const batches = batchesOf(paths, 8).map(async (batch) => {
    const found = await reader.tags(batch, command, 'user');
    return Promise.all(
      batch.map(async (path, index) => {
        const tags = found[index] ?? {};
        const keys = Object.keys(tags).map(nameOf);
        if (!keys.includes('FileType') || keys.includes('Error')) return null;
        return [...findingsIn(tags), ...(await heifThumbnail(path, tags))];
      }),
    );
  });
  return (await Promise.all(batches)).flat();
}
