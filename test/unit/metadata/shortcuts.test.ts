import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { ExifToolPool } from '../../../electron/library/metadata/exiftool-pool.ts';
import { jpegDamage, jpegLayout } from '../../../electron/library/metadata/jpeg-layout.ts';
import { writeCopies } from '../../../electron/library/metadata/shared-writes.ts';
import { borrowBuffer } from '../../../electron/library/runtime/spare-buffers.ts';
import { metadataBench } from '../../support/metadata-bench.ts';
import { exiftool, tagsOf } from '../../support/plain-exiftool.ts';

const { pathFor, photo, write } = metadataBench();
const pool = await ExifToolPool.open(dirname(pathFor('scratch')));
afterAll(() => pool.close());

const how = { urgency: 'user' };

/** Three photos that differ in their comment, to take one rating, with their copies side by side. */
async function threeWrites() {
  const folder = dirname(pathFor('copies'));
  const jpeg = readFileSync(await photo({ 'IFD0:Make': 'Maker', Comment: 'photo ?' }), 'latin1');
  const writes = ['a', 'b', 'c'].map((name) => {
    const input = pathFor(`${name}.jpg`);
    writeFileSync(input, jpeg.replace('photo ?', `photo ${name}`), 'latin1');
    return ['-XMP-xmp:Rating=3', '-o', join(folder, `${name}.tmp`), input];
  });
  const copies = () =>
    Object.fromEntries(
      JSON.parse(exiftool('-j', '-Comment', '-Rating', '-FileName', '-ext', 'tmp', folder)).map(
        (tags) => [tags.FileName, `${tags.Comment}, ${tags.Rating}`],
      ),
    );
  return { folder, writes, copies };
}

const allThree = { 'a.tmp': 'photo a, 3', 'b.tmp': 'photo b, 3', 'c.tmp': 'photo c, 3' };

/** The real ExifTool, with something done to the answer of its first command. */
function meddling(meddle) {
  const commands = [];
  async function run(next, options) {
    const outputs = await pool.run(next, options);
    if (commands.length === 0) meddle(outputs[0]);
    commands.push(...next);
    return outputs;
  }
  return { commands, run };
}

it('copies that share a command each come from their own source, with its warnings', async () => {
  const { writes, copies } = await threeWrites();
  const warning = `Warning: Something was dropped - ${writes[1].at(-1)}`;
  const watched = meddling(({ messages }) => messages.push(warning));
  const said = await writeCopies(watched, writes, how);
  expect(watched.commands).toHaveLength(1);
  expect(said).toEqual([[], [warning], []]);
  expect(copies()).toEqual(allThree);
});

it.each([
  ['is gone', (path) => rmSync(path)],
  ['is damaged', (path) => writeFileSync(path, readFileSync(path).subarray(0, 40))],
])('a source that %s fails alone, and shifts no other copy', async (_, spoil) => {
  const { writes, copies } = await threeWrites();
  spoil(writes[0].at(-1));
  const said = await writeCopies(pool, writes, how);
  expect(said.map((messages) => messages.length > 0)).toEqual([true, false, false]);
  expect(copies()).toEqual({ 'b.tmp': 'photo b, 3', 'c.tmp': 'photo c, 3' });
});

it.each([
  ['a message that names no file', ({ messages }) => messages.push('Warning: Who knows')],
  ['a missing copy', (_, folder) => rmSync(join(folder, 'a-1.tmp'))],
])('after %s, each file is written by itself', async (_, meddle) => {
  const { folder, writes, copies } = await threeWrites();
  const watched = meddling((output) => meddle(output, folder));
  await writeCopies(watched, writes, how);
  expect(watched.commands).toHaveLength(4);
  expect(copies()).toEqual(allThree);
});

it('a shared command that dies leaves no copy behind', async () => {
  const { folder, writes } = await threeWrites();
  const dying = meddling(() => {
    throw new Error('killed');
  });
  await expect(writeCopies(dying, writes, how)).rejects.toThrow('killed');
  expect(readdirSync(folder)).toEqual([]);
});

it('zeros after a bare JPEG are no trailer, but losing or changing one is damage', async () => {
  const path = await photo({ 'IFD0:Make': 'Maker' });
  appendFileSync(path, Buffer.alloc(500));
  const layout = await jpegLayout(path);
  expect(layout.hasTrailer).toBe(false);
  expect(await write(path, { rating: 2 })).toMatchObject({ kind: 'staged' });
  const good = readFileSync(path);
  expect(good.subarray(-502)).toEqual(Buffer.concat([Buffer.of(0xff, 0xd9), Buffer.alloc(500)]));
  // Now it has XMP, which only a comparison of tags can vouch for.
  expect((await jpegLayout(path)).hasTrailer).toBe(true);

  const copy = pathFor('copy.jpg');
  const padded = await jpegLayout(path);
  for (const bytes of [good.subarray(0, -1), Buffer.concat([good.subarray(0, -1), Buffer.of(1)])]) {
    writeFileSync(copy, bytes);
    expect(await jpegDamage(padded, copy, true)).toContain('what follows it');
  }
});

it.each([[[1, 0, 0]], [[0, 1, 0]], [[0, 0, 1]], [[1, 1, 1]]])('%j is a trailer', async (bytes) => {
  const path = await photo();
  appendFileSync(path, Buffer.from(bytes));
  expect((await jpegLayout(path)).hasTrailer).toBe(true);
});

it('IPTC goes unread before a write only while every value in it is ASCII', async () => {
  // Its length is a byte that is not ASCII.
  const caption = 'x'.repeat(200);
  const path = await photo({ 'IPTC:Caption-Abstract': caption, 'IPTC:Contact': 'Zurich' });
  expect((await jpegLayout(path)).hasAsciiIptc).toBe(true);
  const plain = readFileSync(path, 'latin1');

  writeFileSync(path, plain.replace('8BIM', '8BIX'), 'latin1');
  expect((await jpegLayout(path)).hasAsciiIptc).toBe(false);

  writeFileSync(path, plain.replace('Zurich', 'Zürich'), 'latin1');
  expect((await jpegLayout(path)).hasAsciiIptc).toBe(false);
  expect(await write(path, { keywords: ['new'] })).toMatchObject({ kind: 'staged' });
  expect(tagsOf(path)['IPTC:Contact']).toBe('Zürich');
});

it('a borrowed buffer is lent again only once it is given back', () => {
  using held = borrowBuffer(100_000);
  const returned = borrowBuffer(100_000);
  expect(returned.bytes.buffer).not.toBe(held.bytes.buffer);
  returned[Symbol.dispose]();
  using next = borrowBuffer(90_000);
  expect(next.bytes.buffer).toBe(returned.bytes.buffer);
  expect(next.bytes).toHaveLength(90_000);
});
