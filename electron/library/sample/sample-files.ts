import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Failure } from '../../../shared/failure.ts';
import type { Previews } from '../previews/previews.ts';
import { inParallel } from '../runtime/in-parallel.ts';
import type { Task } from '../runtime/tasks.ts';
import { Canvas } from './drawing/canvas.ts';
import { palettes } from './drawing/palettes.ts';
import { scenes } from './drawing/scenes.ts';
import { outings, type Outing, type SamplePhoto } from './outings.ts';
import { exifOf, xmpOf } from './sample-tags.ts';
import { walkTrack } from './walk.ts';

const [longSide, shortSide] = [1800, 1200];

function svgOf({ portrait, palette, scene, seed }: SamplePhoto): string {
  const [width, height] = portrait ? [shortSide, longSide] : [longSide, shortSide];
  const canvas = new Canvas(width, height, palettes[palette], seed);
  scenes[scene](canvas);
  return canvas.toSvg();
}

export async function writeSampleFiles(
  folder: string,
  previews: Pick<Previews, 'decode' | 'width'>,
  task: Task,
): Promise<void> {
  async function write(name: string, data: Uint8Array | string): Promise<void> {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), data);
  }

  async function jpeg(outing: Outing, photo: SamplePhoto, side: number): Promise<Uint8Array> {
    const result = await previews.decode({
      source: { kind: 'drawing', svg: svgOf(photo) },
      target: { kind: 'jpeg', side, exif: exifOf(outing, photo), xmp: xmpOf(outing, photo) },
      orientation: 1,
    });
    if (result.kind === 'drawn') return result.data;
    throw new Failure('unavailable', result.reason);
  }

  const photos = outings.flatMap((outing) => outing.photos.map((photo) => ({ outing, photo })));
  let done = 0;
  await inParallel(photos.entries(), previews.width, async ([index, { outing, photo }]) => {
    if (task.signal.aborted) throw new Failure('cancelled', 'The sample library was cancelled.');
    const name = photo.second ? `IMG_${4100 + index * 3}` : `DSCF${1200 + index * 7}`;
    const data = await jpeg(outing, photo, longSide);
    await write(`${outing.folder}/${name}.jpg`, data);
    if (photo.copy === 'identical') await write(`Old laptop/${name} copy.jpg`, data);
    if (photo.copy === 'smaller') {
      const shared = { ...photo, rating: undefined, keywords: ['Shared'] };
      await write(`Old laptop/${name} small.jpg`, await jpeg(outing, shared, 1000));
    }
    task.progress(++done, photos.length);
  });
  for (const { place, folder: name, date } of outings) {
    if (place === 'on the track') await write(`${name}/Walk ${date}.gpx`, walkTrack(date));
  }
}
