import type { ResizeOptions, Sharp } from 'sharp';
import { messageOf } from '../../../../shared/failure.ts';
import { turnOf } from '../../metadata/orientation.ts';
import { undrawn, type Drawn, type Job, type Result, type Target } from '../job.ts';
import { toSrgb } from './colour.ts';
import { readFrame } from './frame.ts';
import { avifPicture, heicPicture, plainPicture, type Picture } from './picture.ts';
import { Refusal } from './refusal.ts';
import { readHead, signatureOf } from './signature.ts';
import { followedBy, reversed } from './turn.ts';

const largestWebpSide = 16_383;
/** Up to this size, a picture for the screen is a thumbnail. */
const largestThumbnailSide = 1280;

async function filePicture(path: string, target: Target): Promise<Picture> {
  const head = await readHead(path);
  if (head.length === 0) throw new Refusal('content', 'The file is empty.');
  switch (signatureOf(head)) {
    case null:
      throw new Refusal('content', 'It is not in a format that Lightkeep can draw.');
    case 'heic': {
      const isThumbnail = target.kind === 'screen' && target.side <= largestThumbnailSide;
      return heicPicture(path, isThumbnail ? target.side : null);
    }
    case 'avif':
      return avifPicture(path);
    case 'bmp':
    case 'psd':
      return plainPicture(await readFrame(path, 0, target.side));
    default:
      return plainPicture(path);
  }
}

async function largestPicture(images: Uint8Array[]): Promise<Picture> {
  const opened = await Promise.allSettled(images.filter(signatureOf).map(plainPicture));
  const [largest] = opened
    .flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []))
    .sort((a, b) => b.width * b.height - a.width * a.height);
  if (!largest) throw new Refusal('content', 'Its embedded preview is damaged.');
  return largest;
}

async function pictureOf({ source, target }: Job): Promise<Picture> {
  switch (source.kind) {
    case 'file':
      return filePicture(source.path, target);
    case 'embedded':
      return largestPicture(source.images);
    case 'video':
      await readHead(source.path);
      return plainPicture(await readFrame(source.path, source.seconds, target.side));
    case 'drawing':
      return { ...(await plainPicture(Buffer.from(source.svg))), transparent: false };
  }
}

function encode(image: Sharp, target: Target, transparent: boolean): Sharp {
  if (target.kind === 'screen') {
    const { quality } = target;
    return transparent ? image.webp({ quality, effort: 1 }) : image.jpeg({ quality });
  }
  if (transparent) image.flatten({ background: 'white' });
  if (target.kind === 'sketch') return image.raw();
  if (target.exif) image.withExif(target.exif);
  if (target.xmp) image.withXmp(target.xmp);
  return image.jpeg({ quality: 90 });
}

async function render(picture: Picture, job: Job, failOn: 'truncated' | 'none'): Promise<Buffer> {
  const { target } = job;
  const isWebp = target.kind === 'screen' && picture.transparent;
  const side = isWebp ? Math.min(target.side, largestWebpSide) : target.side;
  const fit: ResizeOptions =
    target.kind === 'sketch' ? { fit: 'fill' } : { fit: 'inside', withoutEnlargement: true };
  let image = picture.open(failOn);
  if (target.kind === 'sketch') {
    // This keeps a JPEG from being shrunk on load, which shifts it by a part of a pixel.
    image.extract({ left: 0, top: 0, width: picture.width, height: picture.height });
  }
  image.resize(side, side, fit);
  if (picture.space) image = await toSrgb(image, picture.space);
  const turn = followedBy(reversed(picture.turned), turnOf(job.orientation));
  if (turn.isMirrored) image.flop();
  if (turn.quarters > 0) image.rotate(90 * turn.quarters);
  return encode(image, target, picture.transparent).toBuffer();
}

async function drawWhatIsThere(picture: Picture, job: Job): Promise<Drawn> {
  try {
    return { kind: 'drawn', data: await render(picture, job, 'truncated'), damage: null };
  } catch (error) {
    const damage = `It is cut off or damaged, so only a part can be shown (${detailOf(error)}).`;
    return { kind: 'drawn', data: await render(picture, job, 'none'), damage };
  }
}

function detailOf(error: unknown): string {
  const [firstLine = ''] = messageOf(error).split('\n');
  return firstLine.replace(/^(Input \w+ has corrupt header: )?(Vips\w+: )?/, '').slice(0, 160);
}

/** Never rejects. */
export async function draw(job: Job): Promise<Result> {
  try {
    return await drawWhatIsThere(await pictureOf(job), job);
  } catch (error) {
    if (error instanceof Refusal) return undrawn(error.obstacle, error.message);
    return undrawn('content', `It cannot be decoded (${detailOf(error)}).`);
  }
}
