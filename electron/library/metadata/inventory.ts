import { jsonArguments, nameOf, type RawTags } from './tag-values.ts';

/**
 * Every tag, copies included, with embedded images and video as data. An image
 * that its offset no longer leads to comes back different.
 */
export const inventoryArguments = [
  ...jsonArguments.filter((argument) => argument !== '-G1'),
  ...['-G1:4', '-a', '-n'],
];

/** Needed where Node does not compare the image data itself, or where offsets lead to it. */
export const imageHashArguments = ['-api', 'RequestTags=ImageDataHash'];

/** Tags that tell where things lie in the file, or that ExifTool keeps up as it writes. */
const bookkeeping = new RegExp(
  [
    '^(SourceFile$|System:|Composite:|ExifTool:|XMP-x:|XMP-xmpNote:)',
    '^File:(FileType|MIMEType|CurrentIPTCDigest|\\w+ByteOrder)',
    '(Offsets?|Start|OffsetSchema|MediaDataSize|WebP_Flags|RecordVersion)$',
    // Decoded from blobs that are compared whole, under names that vary with what was read before.
    '^(Google|PLIST):',
    // Required of a directory, and gone with it when its last real tag is.
    '^(IFD0:YCbCrPositioning|ExifIFD:(ExifVersion|FlashpixVersion|ComponentsConfiguration))$',
    '^QuickTime:Handler(Type|VendorID)$',
    '^MPImage1:.*MPImageLength$',
  ].join('|'),
);

function matcherOf(written: string): RegExp {
  const [group = '', name = ''] = written.replace(/-x-default$/, '').split(':');
  if (group === 'Composite') return /:MatrixStructure$/;
  // Writing "QuickTime:TrackCreateDate" sets it in Track1, Track2 and so on.
  const groups = group === 'QuickTime' ? '\\w+' : group;
  const names = name === 'All' ? '.*' : name.replace('*', '.*');
  // ExifTool moves a tag that a camera put in the wrong one of the two main directories.
  return new RegExp(
    `^${groups.replace(/^(IFD0|ExifIFD)$/, '(IFD0|ExifIFD)')}:${names}(-.+)?$`,
    'i',
  );
}

function valuesByTag(tags: RawTags): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const [key, value] of Object.entries(tags)) {
    if (value === '') continue;
    const tag = key.includes(':') ? `${key.slice(0, key.indexOf(':'))}:${nameOf(key)}` : key;
    values.set(tag, [...(values.get(tag) ?? []), JSON.stringify(value)]);
  }
  return values;
}

/** The tags that a write lost or altered, beyond those that it was meant to. */
export function disturbedTags(before: RawTags, after: RawTags, written: readonly string[]) {
  const intended = written.map(matcherOf);
  const now = valuesByTag(after);
  return [...valuesByTag(before)]
    .filter(([tag, values]) => !values.every((value) => now.get(tag)?.includes(value)))
    .map(([tag]) => tag)
    .filter((tag) => !bookkeeping.test(tag) && !intended.some((matcher) => matcher.test(tag)));
}

/** Whether EXIF points past the image to a preview, which moves when anything before it grows. */
export function pointsIntoTrailer(tags: RawTags, imageStart: number): boolean {
  return Object.entries(tags).some(
    ([key, value]) =>
      /(PreviewImageStart|HiddenDataOffset|OriginalDecisionDataOffset)$/.test(key) &&
      Number(value) > imageStart,
  );
}
