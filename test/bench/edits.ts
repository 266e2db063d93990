import { execFileSync } from 'node:child_process';
import { randomFillSync } from 'node:crypto';
import { appendFileSync, cpSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOfFile } from '../../electron/library/edits/delta/content.ts';
import { openLibrary } from '../../electron/library/library.ts';
import { addKeyword, everything } from '../support/batches.ts';
import { exiftoolsOf } from '../support/exiftool-processes.ts';
import { makePhoto } from '../support/fixtures.ts';
import { filesUnder } from '../support/folders.ts';
import { exiftool } from '../support/plain-exiftool.ts';

async function secondsFor(work) {
  const started = performance.now();
  const result = await work();
  if (result?.failures?.length) throw new Error(JSON.stringify(result.failures[0]));
  return (performance.now() - started) / 1000;
}

/** Lends a library of what `fill` puts in a photo folder, and removes both afterwards. */
async function withPhotos(folder, fill, work) {
  const [photos, libraryFolder] = ['edited', 'edited-library'].map((name) => join(folder, name));
  mkdirSync(photos);
  await fill(photos);
  const library = await openLibrary(libraryFolder);
  try {
    await library.services.scanner.scan(await library.services.scanner.addFolders([photos]));
    return await work(library, photos);
  } finally {
    await library.close();
    for (const path of [photos, libraryFolder]) rmSync(path, { recursive: true });
  }
}

/** A keyword on copies of a folder of JPEGs, beside plain ExifTool on other copies. */
export function measureKeywording(folder, jpegs) {
  const copyTo = (destination) => cpSync(jpegs, destination, { recursive: true });
  return withPhotos(folder, copyTo, async (library, photos) => {
    const plain = join(folder, 'plain');
    copyTo(plain);
    const tags = ['XMP-dc:Subject', 'XMP-lr:HierarchicalSubject', 'IPTC:Keywords'];
    const args = [...tags.map((tag) => `-${tag}+=Sea`), '-overwrite_original', '-m', '-r', plain];
    const exiftoolSeconds = await secondsFor(() => exiftool(...args));
    rmSync(plain, { recursive: true });
    const seconds = await secondsFor(() => addKeyword(library, 'Sea'));
    const { bytes: journalBytes } = await library.call('history.list', { offset: 0, limit: 0 });
    const undoSeconds = await secondsFor(() => library.call('history.undo', {}));

    const selection = { ids: [library.services.catalog.ids(everything)[0]] };
    const ratings = [];
    for (const rating of [1, 2, 3, 4, 5]) {
      const edit = { kind: 'set', values: { rating } };
      ratings.push(await secondsFor(() => library.call('edits.apply', { selection, edit })));
    }
    const ratingMs = ratings.sort((a, b) => a - b)[2] * 1000;
    const files = filesUnder(photos).length;
    return { files, seconds, exiftoolSeconds, undoSeconds, journalBytes, ratingMs };
  });
}

export function measureRenaming(folder, count = 10_000) {
  async function fill(photos) {
    const first = await makePhoto(join(photos, '0.jpg'), { taken: '2019:11:20 10:00:00' });
    const bytes = readFileSync(first);
    for (let index = 1; index < count; index++) writeFileSync(join(photos, `${index}.jpg`), bytes);
  }
  return withPhotos(folder, fill, async ({ call }) => {
    const edit = { kind: 'rename', template: '{date:%Y/%m/%Y-%m-%d}_{seq:5}' };
    let plan;
    const planSeconds = await secondsFor(async () => {
      plan = await call('plans.create', { selection: everything, edit });
    });
    const applySeconds = await secondsFor(() => call('plans.apply', { id: plan.id }));
    const undoSeconds = await secondsFor(() => call('history.undo', {}));
    return { renames: plan.changes, planSeconds, applySeconds, undoSeconds };
  });
}

/** A real clip from ffmpeg, whose media data, which comes last, is lengthened with noise. */
function makeLargeVideo(path, bytes) {
  const source = ['-f', 'lavfi', '-i', 'testsrc=duration=1', '-movflags', '+faststart'];
  execFileSync('ffmpeg', ['-loglevel', 'error', ...source, path]);
  const clip = readFileSync(path);
  const box = clip.indexOf('mdat') - 4;
  const noise = Buffer.alloc(10_000_000);
  const blocks = Math.ceil(bytes / noise.length);
  clip.writeUInt32BE(clip.readUInt32BE(box) + blocks * noise.length, box);
  writeFileSync(path, clip);
  for (let block = 0; block < blocks; block++) appendFileSync(path, randomFillSync(noise));
}

/** Linux only. The peaks of this process and of its ExifTools, added up. */
function peakMegabytes(library) {
  const peakOf = (pid) =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
  const pids = [process.pid, ...exiftoolsOf(library.services.layout.root)];
  return (pids.reduce((sum, pid) => sum + peakOf(pid), 0) * 1024) / 1e6;
}

/** Run it first in its process, since the peak of memory is the whole process's. */
export function measureVideoEdit(folder, bytes = 2e9) {
  const fill = (photos) => makeLargeVideo(join(photos, 'long.mp4'), bytes);
  return withPhotos(folder, fill, async (library, photos) => {
    const video = join(photos, 'long.mp4');
    const [hash, { size }] = [await hashOfFile(video), statSync(video)];
    const seconds = await secondsFor(() => addKeyword(library, 'Sea'));
    if (statSync(video).size === size) throw new Error('The keyword did not go into the video.');
    const { batches } = await library.call('history.list', { offset: 0, limit: 1 });
    const undoSeconds = await secondsFor(() => library.call('history.undo', {}));
    if ((await hashOfFile(video)) !== hash) throw new Error('Undo did not restore the video.');
    return {
      size,
      seconds,
      undoSeconds,
      undoBytes: batches[0].bytes,
      peakMegabytes: peakMegabytes(library),
    };
  });
}
