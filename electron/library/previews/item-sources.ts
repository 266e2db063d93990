import { stat } from 'node:fs/promises';
import { messageOf } from '../../../shared/failure.ts';
import type { Item, ItemFile } from '../../../shared/item.ts';
import type { MetadataAccess } from '../metadata/metadata-access.ts';
import { causeOf } from '../runtime/system-error.ts';
import type { Decode } from './decoder-pool.ts';
import { undrawn, type Result, type Target, type Undrawn } from './job.ts';

export type Subject = Pick<Item, 'files' | 'orientation' | 'duration'>;

/** The tags that hold pictures, large ones first. Which is the largest depends on the maker. */
const embeddedTiers = [
  ['JpgFromRaw', 'PreviewImage', 'OtherImage'],
  ['PreviewTIFF', 'ThumbnailTIFF', 'ThumbnailImage', 'CoverArt'],
];

/** A failure says nothing lasting about a file that has gone, or is still being written. */
async function changeIn(file: ItemFile): Promise<Undrawn | null> {
  try {
    const { size, mtimeMs } = await stat(file.path);
    const same = size === file.size && Math.abs(mtimeMs - file.mtimeMs) < 1;
    return same ? null : undrawn('access', 'The file has changed since it was scanned.');
  } catch (error) {
    return undrawn('access', `The file cannot be opened: ${causeOf(error)}.`);
  }
}

/** Draws an item from the best of its files that will decode. */
export async function drawItem(
  { files, orientation, duration }: Subject,
  target: Target,
  decode: Decode,
  metadata: MetadataAccess,
): Promise<Result> {
  const fromFile = (path: string) =>
    decode({ source: { kind: 'file', path }, target, orientation });

  async function fromEmbedded(path: string): Promise<Result> {
    let result: Result = undrawn('content', 'It holds no embedded preview to show.');
    for (const tags of embeddedTiers) {
      const read = await Promise.allSettled(tags.map((tag) => metadata.binaryTag(path, tag)));
      const images = read.flatMap((tag) => (tag.status === 'fulfilled' && tag.value) || []);
      const fault = read.find((tag) => tag.status === 'rejected');
      if (images.length > 0) {
        result = await decode({ source: { kind: 'embedded', images }, target, orientation });
        if (result.kind === 'drawn') break;
      } else if (fault) result = undrawn('stopped', messageOf(fault.reason));
    }
    return result;
  }

  function fromVideo(path: string): Promise<Result> {
    // The very first frame is often black. ffmpeg turns the frame as a player does.
    const seconds = Math.min(1, (duration ?? 0) / 3);
    return decode({ source: { kind: 'video', path, seconds }, target, orientation: 1 });
  }

  const [main] = files;
  if (!main) return undrawn('access', 'The item has no file.');
  const draw = main.role === 'video' ? fromVideo : main.role === 'raw' ? fromEmbedded : fromFile;
  const result = await draw(main.path);
  if (result.kind === 'drawn' && !result.damage) return result;
  const change = await changeIn(main);
  if (change || result.kind === 'drawn') return change ?? result;
  // A small stand-in is no copy to share, and would stay in the cache after a passing fault.
  const mayPass = result.obstacle === 'access' || result.obstacle === 'stopped';
  if (target.kind === 'jpeg' || mayPass) return result;

  const standIns = [
    ...files.filter((file) => file !== main && file.role === 'raw'),
    ...(main.role === 'raw' || main.size === 0 ? [] : [main]),
  ].map((file) => () => fromEmbedded(file.path));
  for (const { path } of files) if (/\.thm$/i.test(path)) standIns.push(() => fromFile(path));
  for (const standIn of standIns) {
    const drawn = await standIn();
    if (drawn.kind === 'undrawn') continue;
    const damage = result.obstacle === 'no-ffmpeg' ? null : `${result.reason} A stand-in is shown.`;
    return { ...drawn, damage };
  }
  return result;
}
