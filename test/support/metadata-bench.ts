import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { destinationsOf } from '../../electron/library/metadata/destinations.ts';
import { openMetadata } from '../../electron/library/metadata/metadata-access.ts';
import { shotOf } from '../../electron/library/metadata/shot.ts';
import { makePhoto } from './fixtures.ts';
import { makeTemporaryFolder, removeFolder } from './folders.ts';

export function isInstalled(program) {
  return !spawnSync(program, ['--version']).error;
}

export function makeVideo(path, ...options) {
  const source = ['-f', 'lavfi', '-i', 'testsrc=size=64x48:rate=5:duration=1'];
  execFileSync('ffmpeg', ['-v', 'error', ...source, '-c:v', 'mpeg4', ...options, path]);
  return path;
}

/** An XMP packet around some properties, with the usual prefixes declared. */
export function xmp(body) {
  const namespaces = {
    dc: 'http://purl.org/dc/elements/1.1/',
    xmp: 'http://ns.adobe.com/xap/1.0/',
    exif: 'http://ns.adobe.com/exif/1.0/',
    tiff: 'http://ns.adobe.com/tiff/1.0/',
    darktable: 'http://darktable.sf.net/',
  };
  const declared = Object.entries(namespaces).map(([name, uri]) => `xmlns:${name}="${uri}"`);
  return `<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" ${declared.join(' ')}>${body}</rdf:Description>
</rdf:RDF></x:xmpmeta>`;
}

/** ExifTool and a folder for one test file, with no catalogue between them and the test. */
export function metadataBench() {
  const root = makeTemporaryFolder();
  const scratch = join(root, 'scratch');
  mkdirSync(scratch);
  const metadata = openMetadata({ scratch });
  let made = 0;
  afterAll(async () => {
    await metadata.close();
    removeFolder(root);
  });

  /** A path of that name in a folder of its own. */
  function pathFor(name) {
    const path = join(root, String(++made), name);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  }
  const photo = (tags, name = 'a.jpg') => makePhoto(pathFor(name), { tags });
  function textFile(path, text) {
    writeFileSync(path, text);
    return path;
  }

  async function recorded(paths) {
    const readings = await metadata.read(paths, 'user');
    expect(readings.filter((reading) => reading.kind !== 'read')).toEqual([]);
    return readings.map(({ record }, index) => {
      const { role, format } = record;
      return { path: paths[index], mtimeMs: statSync(paths[index]).mtimeMs, record, role, format };
    });
  }
  const shot = async (...paths) => shotOf(await recorded(paths));

  /** Stages a change to one file, and puts the copy in its place if it is accepted. */
  async function write(path, change, stale) {
    const temporary = join(dirname(path), '.lightkeep-test.tmp');
    const source = existsSync(path) ? path : null;
    const [staged] = await metadata.stage([{ source, record: null, temporary, change, stale }]);
    if (staged.kind === 'staged') renameSync(temporary, path);
    expect(existsSync(temporary)).toBe(false);
    return staged;
  }

  /** Changes an item wherever the change belongs, and gives its files afterwards. */
  async function edit(paths, change, sidecarsOnly = false) {
    const files = await recorded(paths);
    const where = destinationsOf(files, change, { sidecarsOnly });
    const stale = files
      .filter(({ path }) => where.stale.includes(path))
      .map(({ record }) => record);
    const created = where.newSidecar ? [where.newSidecar] : [];
    for (const path of [...where.files, ...where.sidecars, ...created]) {
      expect(await write(path, change, where.files.includes(path) ? [] : stale)).not.toHaveProperty(
        'reason',
      );
    }
    return [...paths, ...created];
  }

  return { root, metadata, pathFor, photo, textFile, shot, write, edit };
}
