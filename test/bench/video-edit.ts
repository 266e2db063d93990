// node test/bench/video-edit.ts: time and peak memory of a keyword on a 2 GB video. Linux only.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hashOfFile } from '../../electron/library/edits/delta/content.ts';
import { openLibrary } from '../../electron/library/library.ts';
import { addKeyword, batchesOf } from '../support/batches.ts';
import { exiftoolsOf } from '../support/exiftool-processes.ts';
import { makeTemporaryFolder, removeFolder } from '../support/folders.ts';
import { makeLargeVideo } from '../support/large-video.ts';

const root = makeTemporaryFolder();
const [photos, libraryFolder] = ['photos', 'library'].map((name) => join(root, name));
const video = join(photos, 'long.mp4');

async function secondsFor(batch) {
  const started = performance.now();
  assert.deepEqual((await batch()).failures, []);
  return (performance.now() - started) / 1000;
}

function peakMegabytesOf(pid) {
  const [, kibibytes] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
  return (kibibytes * 1024) / 1e6;
}

const library = await openLibrary(libraryFolder);
try {
  mkdirSync(photos);
  makeLargeVideo(video, 2e9);
  const [hash, { size }] = [await hashOfFile(video), statSync(video)];
  await library.services.scanner.scan(await library.services.scanner.addFolders([photos]));
  const seconds = await secondsFor(() => addKeyword(library, 'Sea'));
  assert.ok(statSync(video).size > size, 'the keyword did not go into the video');
  const undoSeconds = await secondsFor(() => library.call('history.undo', {}));
  assert.equal(await hashOfFile(video), hash);
  const [{ bytes: undoBytes }] = await batchesOf(library);
  const peaks = [process.pid, ...exiftoolsOf(libraryFolder)].map(peakMegabytesOf);
  const peakMegabytes = peaks.reduce((sum, peak) => sum + peak);
  console.log(JSON.stringify({ seconds, undoSeconds, undoBytes, peakMegabytes }));
} finally {
  await library.close();
  removeFolder(root);
}
