import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import sharp from 'sharp';
import { makePhoto } from './fixtures.ts';

export const everything = { query: '' };

export function addKeyword(library, keyword, selection = everything) {
  return library.call('edits.apply', { selection, edit: { kind: 'keywords', add: [keyword] } });
}

export function planKeyword(library, keyword) {
  const edit = { kind: 'keywords', add: [keyword] };
  return library.call('plans.create', { selection: everything, edit });
}

export async function batchesOf(library) {
  return (await library.call('history.list', { offset: 0, limit: 100 })).batches;
}

/** Photos a second apart in the order given, last modified long ago. Other names get plain text. */
export async function makePhotos(folder, names) {
  for (const [index, name] of names.entries()) {
    const path = join(folder, name);
    const clock = new Date(Date.UTC(2019, 10, 20, 10, 0, index)).toISOString().slice(11, 19);
    mkdirSync(dirname(path), { recursive: true });
    if (name.endsWith('.xmp')) writeFileSync(path, emptySidecar(name));
    else if (name.endsWith('.aae')) writeFileSync(path, name);
    else await makePhoto(path, { taken: `2019:11:20 ${clock}`, seed: name });
    utimesSync(path, 1_600_000_000, 1_600_000_000.25 + index);
  }
}

export function numbered(count, extension = 'jpg') {
  return Array.from({ length: count }, (_, index) => `${index + 1}.${extension}`);
}

/** Noise does not compress, so the file has a real photo's weight. */
export async function makeHeavyPhoto(path, side) {
  const noise = { type: 'gaussian', mean: 128, sigma: 60 };
  await sharp({ create: { width: side, height: side, channels: 3, background: 'grey', noise } })
    .jpeg({ quality: 95 })
    .toFile(path);
}

function emptySidecar(name) {
  return `<x:xmpmeta xmlns:x="adobe:ns:meta/">
 <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmp:Nickname="${name}"/>
 </rdf:RDF>
</x:xmpmeta>
`;
}

/** The files that the catalogue lists under a folder, by relative name. */
export function catalogued(library, folder) {
  return [...library.services.catalog.select(everything)]
    .flatMap(({ files }) => files.map(({ path }) => relative(folder, path).replaceAll(sep, '/')))
    .sort();
}
