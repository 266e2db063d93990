import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { payloadDigest } from '../../../electron/library/metadata/chunk-digest.ts';
import { disturbedTags } from '../../../electron/library/metadata/inventory.ts';
import { prepare } from '../../../electron/library/metadata/rewrite.ts';
import { verify } from '../../../electron/library/metadata/verification.ts';
import { complaintIn } from '../../../electron/library/metadata/write-messages.ts';
import { metadataBench } from '../../support/metadata-bench.ts';
import { tagsOf, writeTags } from '../../support/plain-exiftool.ts';

const { metadata, pathFor, photo, write } = metadataBench();

function ownExifTools() {
  const children = readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').split(' ');
  return children.filter((pid) => pid && readFileSync(`/proc/${pid}/cmdline`).includes('exiftool'));
}

function flipped(bytes, position) {
  const copy = Buffer.from(bytes);
  copy[position] ^= 1;
  return copy;
}

it('a changed JPEG is refused for any damage, or for a value that did not arrive', async () => {
  const source = await photo({ 'IFD0:Software': 'firmware' });
  const [{ record }] = await metadata.read([source], 'user');
  const request = { source, record, temporary: pathFor('copy.jpg'), change: { rating: 3 } };
  await metadata.stage([request]);
  const good = readFileSync(request.temporary);
  const tags = tagsOf(request.temporary);
  async function verdict(bytes, readBack = tags) {
    writeFileSync(request.temporary, bytes);
    const result = await verify(await prepare(request, record), {
      readBack,
      before: {},
      after: {},
    });
    return result.reason ?? result.kind;
  }
  const table = good.indexOf(Buffer.of(0xff, 0xdb)) + 10;
  expect(await verdict(good)).toBe('staged');
  expect(await verdict(flipped(good, good.length - 10))).toContain('image data');
  expect(await verdict(good.subarray(0, -10))).toContain('image data');
  expect(await verdict(flipped(good, table))).toContain('another segment');
  expect(await verdict(flipped(good, good.indexOf('firmware')))).toContain('EXIF');
  expect(await verdict(Buffer.concat([good, Buffer.of(0)]))).toContain('what follows it');
  expect(await verdict(good, { ...tags, 'XMP-xmp:Rating': 2 })).toContain('as written: rating');
  expect(await verdict(good, { ...tags, 'XMP-dc:Title': 'x' })).toContain('also change title');
});

it.each([
  ['png', 'png'],
  ['webp', 'webp'],
  ['avif', 'still'],
])("a %s file's digest ignores its metadata, but not what follows it", async (extension, kind) => {
  const path = await photo(undefined, `a.${extension}`);
  const digest = await payloadDigest(path, kind);
  await write(path, { title: 'new' });
  expect(await payloadDigest(path, kind)).toBe(digest);
  appendFileSync(path, 'trailing video');
  expect(await payloadDigest(path, kind)).not.toBe(digest);
});

it('lost and altered tags are noticed, moved and intended ones are not', () => {
  const before = {
    ...{ 'Nikon:ShutterCount': '1', 'MPImage2:MPImage2': 'base64:AAAA' },
    ...{ 'IFD1:ThumbnailOffset': '100', 'XMP-dc:Title': 'old', 'IFD0:Make': 'Nikon' },
  };
  const after = {
    ...{ 'MPImage2:MPImage2': 'base64:BBBB', 'IFD1:ThumbnailOffset': '120' },
    ...{ 'XMP-dc:Title': 'new', 'IFD0:Copy1:Make': 'Nikon' },
  };
  expect(disturbedTags(before, after, ['XMP-dc:Title-x-default'])).toEqual([
    'Nikon:ShutterCount',
    'MPImage2:MPImage2',
  ]);
});

it.each([
  ["Warning: [minor] Can't read MakerNotes data. Ignored. - a.jpg", 'content'],
  ['Warning: Something never seen before - a.jpg', 'content'],
  ['Error: Error creating file: b.tmp - a.jpg', 'disk'],
  ['Warning: [minor] Entries in IFD0 were out of sequence. Fixed. - a.jpg', undefined],
])('ExifTool saying "%s" is a complaint about: %s', (message, about) => {
  expect(complaintIn([message])?.about).toBe(about);
});

it("a JPEG's trailer survives an edit", async () => {
  const path = await photo();
  writeTags(path, { 'IFD0:Make': 'Maker' });
  appendFileSync(path, 'an embedded video');
  expect(await write(path, { caption: 'new' })).toMatchObject({ kind: 'staged' });
  expect(readFileSync(path, 'latin1').endsWith('\xff\xd9an embedded video')).toBe(true);
});

it('a file that cannot be written fails alone, with the cause', async () => {
  const source = await photo();
  const request = (temporary) => ({ source, record: null, temporary, change: { rating: 1 } });
  const results = await metadata.stage([request(`${source}/below.tmp`), request(pathFor('b.tmp'))]);
  expect(results.map((result) => result.reason ?? result.kind)).toEqual([
    expect.stringContaining('not a folder'),
    'staged',
  ]);
});

it.skipIf(process.platform !== 'linux')('ExifTool dying fails only the file in hand', async () => {
  const source = await photo();
  // ExifTool waits on a named pipe for as long as it is open, so it can be killed in mid-task.
  const pipe = pathFor('pipe.xmp');
  execFileSync('mkfifo', [pipe]);
  const temporary = pathFor('copy.xmp');
  const sidecar = { role: 'sidecar', format: 'XMP', contentId: null };
  const change = { rating: 1 };
  const staging = metadata.stage([{ source: pipe, record: sidecar, temporary, change }]);
  const writer = await open(pipe, 'w');
  for (const pid of ownExifTools()) {
    process.kill(Number(pid), 'SIGKILL');
  }
  expect(await staging).toMatchObject([
    { kind: 'failed', reason: expect.stringContaining('ExifTool stopped') },
  ]);
  await writer.close();
  expect(existsSync(temporary)).toBe(false);
  const request = { source, record: null, temporary: pathFor('b.tmp'), change };
  expect(await metadata.stage([request])).toMatchObject([{ kind: 'staged' }]);
});
