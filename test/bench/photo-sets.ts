import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { makePhoto } from '../support/fixtures.ts';

const filesPerFolder = 250;
const exifDate = /\d{4}:\d\d:\d\d \d\d:\d\d:\d\d/g;

/** Splits a JPEG where its metadata segments end. */
function split(jpeg) {
  let at = 2;
  while (jpeg[at] === 0xff && jpeg[at + 1] >= 0xe0) at += 2 + jpeg.readUInt16BE(at + 2);
  return { head: jpeg.subarray(0, at), picture: jpeg.subarray(at) };
}

/** The JPEGs of a folder. `light` keeps all their metadata, around a small picture. */
export async function loadModels(folder, { light = false } = {}) {
  const names = readdirSync(folder)
    .filter((name) => /\.jpe?g$/i.test(name))
    .sort();
  if (names.length === 0) throw new Error(`${folder} holds no JPEGs.`);
  return Promise.all(
    names.map(async (name) => {
      const { head, picture } = split(readFileSync(join(folder, name)));
      const small = light && (await sharp(join(folder, name)).resize(160).jpeg().toBuffer());
      const dates = [...head.toString('latin1').matchAll(exifDate)].map(({ index }) => index);
      return { head, dates, picture: small ? split(small).picture : picture };
    }),
  );
}

/** One tiny JPEG with a date and a camera, made in `folder`. */
export async function smallModels(folder) {
  const details = { taken: '2000:01:01 00:00:00', camera: 'Bench One' };
  await makePhoto(join(folder, 'model', 'small.jpg'), details);
  return loadModels(join(folder, 'model'));
}

/**
 * Writes that many files, no two alike: each has its own date or, lacking one, its own comment. A
 * comment for all would break the maker notes that point at a preview behind the picture.
 */
export function multiply(models, folder, count) {
  const paths = [];
  for (let index = 0; index < count; index++) {
    const { head, dates, picture } = models[index % models.length];
    const moment = new Date(Date.UTC(2008, 0, 1) + index * 4_001_000).toISOString();
    for (const at of dates)
      head.write(moment.slice(0, 19).replaceAll('-', ':').replace('T', ' '), at);
    const comment = Buffer.from(`\xff\xfe\0\x0a${String(index).padStart(8, '0')}`, 'latin1');
    const directory = join(folder, String(1000 + Math.floor(index / filesPerFolder)));
    mkdirSync(directory, { recursive: true });
    paths.push(join(directory, `IMG_${index}.jpg`));
    writeFileSync(
      paths.at(-1),
      Buffer.concat(dates.length > 0 ? [head, picture] : [head, comment, picture]),
    );
  }
  return paths;
}
