import { stat } from 'node:fs/promises';
import type { StripLevel } from '../../../shared/api/copies.ts';
import { Aliases } from './aliases.ts';
import { extensionOf, writableFormat } from './formats.ts';
import type { Session } from './session.ts';
import { plainMessage } from './tag-values.ts';
import { movieTimeTags } from './time-writing.ts';

/** A copy of `source` with less metadata. `disclosures` tells whether that went far enough. */
export interface StripRequest {
  source: string;
  format: string | null;
  destination: string;
  /** `bare` starts from nothing, and puts back only the colour, the turn and the exposure. */
  method: 'location' | 'bare';
  level: StripLevel | undefined;
  /** The file whose camera and exposure the copy takes, where `source` is a new rendering of it. */
  original?: string;
}

const locationTags = `GPS:All XMP:GPS* QuickTime:GPS* QuickTime:Location* XMP-drone-dji:All
  XMP-iptcExt:Location* XMP-iptcCore:Location XMP-iptcCore:CountryCode XMP-photoshop:City
  XMP-photoshop:State XMP-photoshop:Country IPTC:City IPTC:Sub-location IPTC:Province-State
  IPTC:Country-* IPTC:ContentLocation*`.split(/\s+/);

const exposureTags = `Make Model LensMake LensModel FocalLength FocalLengthIn35mmFormat FNumber
  ExposureTime ExposureCompensation ExposureProgram ISO Flash MeteringMode WhiteBalance`
  .split(/\s+/)
  .map((name) => `-EXIF:${name}`);

const appearanceTags = ['IFD0:Orientation', 'ExifIFD:ColorSpace', 'InteropIFD:InteropIndex']
  .concat('Gamma', 'PNG:SRGBRendering')
  .map((tag) => `-${tag}`);

function bareArguments({ level, format }: StripRequest, original: string | null): string[] {
  const exposure = level === 'all' ? [] : exposureTags;
  const removal = ['-All=', '--ICC_Profile:All', ...(format === 'TIFF' ? ['-CommonIFD0='] : [])];
  if (writableFormat(format)?.container === 'movie') {
    const times = movieTimeTags.map((tag) => `-${tag}=0000:00:00 00:00:00`);
    return level === 'all' ? [...removal, ...times] : removal;
  }
  if (original !== null) return ['-tagsFromFile', original, ...exposureTags];
  return [...removal, '-tagsFromFile', '@', ...appearanceTags, ...exposure];
}

/**
 * Phones append further pictures and clips, which ExifTool does not look into and which may hold the
 * position too. Only those that a JPEG indexes, such as its gain map, can be checked, and so kept.
 */
async function locationArguments(
  { reader }: Session,
  { source, format }: StripRequest,
): Promise<string[]> {
  const removals = locationTags.map((tag) => `-${tag}=`);
  if (!['JPEG', 'PNG', 'APNG'].includes(format ?? '')) return removals;
  const [tags = {}] = await reader.tags([source], ['-j', '-MPF:NumberOfImages'], 'user');
  return 'NumberOfImages' in tags ? removals : [...removals, '-Trailer:All='];
}

/** Returns why ExifTool made no copy, or null if it made one. */
export async function strip(session: Session, request: StripRequest) {
  const { pool, scratch } = session;
  const extension = extensionOf(request.format);
  if (extension === null) return 'its format cannot be rewritten';
  await using aliases = new Aliases(scratch);
  const input = await aliases.input(request.source, extension);
  // "%" is a format code in the name of a file to copy tags from, so that too gets a plain one.
  const original = request.original ? await aliases.input(request.original, 'tmp') : null;
  const output = aliases.output(request.destination, extension);
  const removals =
    request.method === 'bare'
      ? bareArguments(request, original)
      : await locationArguments(session, request);
  // What a minor error would drop, a copy for sharing can spare.
  const command = ['-m', ...removals, '-o', output.argument, input];
  const { size } = await stat(request.source);
  const [answer] = await pool.run([command], { urgency: 'user', bytes: size });
  const error = answer?.messages.find((message) => message.startsWith('Error'));
  if (error) return plainMessage(error, input);
  await output.deliver();
  return null;
}
