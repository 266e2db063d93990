import { appendFileSync, chmodSync, chownSync, linkSync, lstatSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { addKeyword, batchesOf, everything, makePhotos } from '../../support/batches.ts';
import { numbered, planKeyword } from '../../support/batches.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { snapshot } from '../../support/folders.ts';
import { canMakeVideo, makeLargeVideo } from '../../support/large-video.ts';
import { tagsOf, writeTags } from '../../support/plain-exiftool.ts';
import { found, workspace } from '../../support/workspace.ts';

const isRoot = process.getuid?.() === 0;

async function libraryOf(names) {
  const space = workspace();
  await makePhotos(space.photos, names);
  const library = await space.scanned();
  const at = (name) => join(space.photos, name);
  return { ...space, library, at, before: snapshot(space.photos) };
}

const set = (library, values) =>
  library.call('edits.apply', { selection: everything, edit: { kind: 'set', values } });

test('a keyword reaches files and sidecars, and undo and redo are exact to the byte', async () => {
  const long = `${'n'.repeat(250)}.jpg`;
  const { library, photos, at, before } = await libraryOf(['a.jpg', 'a.xmp', 'b.gif', long]);
  const plan = await planKeyword(library, 'Places|Rome');
  expect(plan).toMatchObject({ title: 'Add “Places|Rome” to 3 photos', changes: 3, skips: 0 });
  expect(snapshot(photos)).toEqual(before);
  expect(await library.call('plans.apply', { id: plan.id })).toMatchObject({
    done: 3,
    failures: [],
  });
  await expect(library.call('plans.apply', { id: plan.id })).rejects.toThrow('Make it again');

  for (const name of ['a.jpg', 'a.xmp', 'b.gif.xmp']) {
    expect(tagsOf(at(name))['XMP-lr:HierarchicalSubject']).toBe('Places|Rome');
  }
  const after = snapshot(photos);
  expect(after['b.gif']).toBe(before['b.gif']);
  const previewKeys = found(library, 'keyword:Rome').map(({ previewKey }) => previewKey);
  expect(previewKeys).toHaveLength(3);

  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
  expect(found(library, 'no:keywords').map(({ previewKey }) => previewKey)).toEqual(previewKeys);
  await library.call('history.redo', {});
  expect(snapshot(photos)).toEqual(after);
  expect(await addKeyword(library, 'Places|Rome')).toMatchObject({ batchId: null, skipped: 3 });
});

test.runIf(canMakeVideo)(
  'a video too large to hold is edited and undone by a small delta',
  async () => {
    const { photos, scanned } = workspace();
    makeLargeVideo(join(photos, 'long.mp4'), 20e6);
    const before = snapshot(photos);
    const library = await scanned();
    await addKeyword(library, 'Sea');
    expect(tagsOf(join(photos, 'long.mp4'))['XMP-dc:Subject']).toBe('Sea');
    expect((await batchesOf(library))[0].bytes).toBeLessThan(10_000);
    await library.call('history.undo', {});
    expect(snapshot(photos)).toEqual(before);
  },
);

test('quick edits build on each other in order, and undo and redo walk through them', async () => {
  const { library, photos, before } = await libraryOf(['a.jpg']);
  await Promise.all([
    set(library, { rating: 2 }),
    addKeyword(library, 'a'),
    addKeyword(library, 'b'),
    set(library, { rating: 5 }),
  ]);
  expect(found(library)).toMatchObject([{ rating: 5, keywords: ['a', 'b'] }]);
  const steps = [];
  for (const name of ['undo', 'undo', 'redo', 'undo', 'undo', 'undo']) {
    steps.push((await library.call(`history.${name}`, {})).batchId);
  }
  expect(steps).toEqual([4, 3, 3, 3, 2, 1]);
  expect(snapshot(photos)).toEqual(before);
  await expect(library.call('history.undo', {})).rejects.toThrow('There is nothing to undo.');
});

test('edits that still wait when the library closes are made', async () => {
  const { library, open } = await libraryOf(['a.jpg']);
  await Promise.all([set(library, { rating: 2 }), set(library, { flag: 'pick' }), library.close()]);
  expect(found(await open())).toMatchObject([{ rating: 2, flag: 'pick' }]);
});

test('a keyword that is also a level of another is kept, and a tree can be merged', async () => {
  const { library } = await libraryOf(['a.jpg']);
  await addKeyword(library, 'Places|Rome');
  expect((await addKeyword(library, 'Rome')).failures).toEqual([]);
  expect((await addKeyword(library, 'Places')).failures).toEqual([]);
  const edit = { kind: 'keywords', rename: [{ from: 'Rome', to: 'Places|Rome' }] };
  expect((await library.call('edits.apply', { selection: everything, edit })).done).toBe(1);
  expect(found(library)[0].keywords.toSorted()).toEqual(['Places', 'Places|Rome']);
});

test('the modification time moves forward, unless it is the only date or is to be kept', async () => {
  const { photos, scanned } = workspace();
  await makePhotos(photos, ['dated.jpg']);
  utimesSync(
    await makePhoto(join(photos, 'scan.jpg')),
    new Date(0),
    new Date('1962-03-04T05:06:07.123Z'),
  );
  const times = () =>
    ['dated.jpg', 'scan.jpg'].map((name) => statSync(join(photos, name)).mtime.getTime());
  const library = await scanned();
  const [dated, scan] = times();
  await addKeyword(library, 'a');
  const moved = times();
  expect(moved[0]).toBeGreaterThan(dated);
  expect(moved[1]).toBe(scan);
  await library.call('settings.set', { keepModificationTime: true });
  expect((await addKeyword(library, 'b')).done).toBe(2);
  expect(times()).toEqual(moved);
});

test.runIf(isRoot)(
  'a file keeps its permissions and owner, and a new sidecar takes them',
  async () => {
    const { library, at } = await libraryOf(['a.jpg', 'b.gif']);
    for (const name of ['a.jpg', 'b.gif']) {
      chmodSync(at(name), 0o640);
      chownSync(at(name), 1234, 5678);
    }
    const access = { mode: 0o100640, uid: 1234, gid: 5678 };
    await addKeyword(library, 'Sea');
    expect([statSync(at('a.jpg')), statSync(at('b.gif.xmp'))]).toMatchObject([access, access]);
    await library.call('history.undo', {});
    expect(statSync(at('a.jpg'))).toMatchObject(access);
  },
);

test('a symbolic link stays one, and a hard link that is left behind is mentioned', async () => {
  const { root, photos, scanned } = workspace();
  await makePhotos(root, ['target.jpg', 'twin.jpg']);
  symlinkSync(join(root, 'target.jpg'), join(photos, 'link.jpg'));
  linkSync(join(root, 'twin.jpg'), join(photos, 'twin.jpg'));
  const [target, twin] = ['target.jpg', 'twin.jpg'].map((name) => readFileSync(join(root, name)));
  const library = await scanned();
  const { notes } = await addKeyword(library, 'Sea');
  expect(notes).toEqual([
    { path: join(photos, 'twin.jpg'), message: expect.stringContaining('hard links') },
  ]);
  expect(tagsOf(join(root, 'target.jpg'))['XMP-dc:Subject']).toBe('Sea');
  expect(readFileSync(join(root, 'twin.jpg'))).toEqual(twin);
  await library.call('history.undo', {});
  expect(lstatSync(join(photos, 'link.jpg')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(root, 'target.jpg'))).toEqual(target);
});

test('files that changed or went since the plan are named, and the rest go on', async () => {
  const { library, photos, at } = await libraryOf([...numbered(3), '4.gif']);
  const { id } = await planKeyword(library, 'Sea');
  writeTags(at('1.jpg'), { 'XMP-dc:Subject': 'Theirs' });
  rmSync(at('2.jpg'));
  await makePhotos(photos, ['4.gif.xmp']);
  const meanwhile = snapshot(photos);
  const { done, failures } = await library.call('plans.apply', { id });
  expect(done).toBe(1);
  expect(failures).toEqual([
    { path: at('1.jpg'), message: expect.stringContaining('changed since the plan') },
    { path: at('2.jpg'), message: 'The file is no longer there.' },
    { path: at('4.gif.xmp'), message: expect.stringContaining('appeared') },
  ]);
  expect(snapshot(photos)).toEqual({ ...meanwhile, '3.jpg': expect.any(String) });
  expect((await addKeyword(library, 'Sea')).done).toBe(2);
  expect(found(library, 'name:1.jpg')[0].keywords.toSorted()).toEqual(['Sea', 'Theirs']);
});

test('a plan is refused after an edit that changed neither size nor time', async () => {
  const { library } = await libraryOf(['a.jpg']);
  await library.call('settings.set', { keepModificationTime: true });
  await set(library, { rating: 1 });
  const edit = { kind: 'set', values: { rating: 2 } };
  const { id } = await library.call('plans.create', { selection: everything, edit });
  await set(library, { rating: 3 });
  expect((await library.call('plans.apply', { id })).failures).toHaveLength(1);
  expect(found(library)).toMatchObject([{ rating: 3 }]);
});

test('an outside edit that kept size and time is not written over', async () => {
  const { library, at } = await libraryOf(['a.jpg']);
  await addKeyword(library, 'Sea');
  const { id } = await planKeyword(library, 'Sand');
  const { atimeMs, mtimeMs } = statSync(at('a.jpg'));
  writeFileSync(
    at('a.jpg'),
    readFileSync(at('a.jpg'), 'latin1').replaceAll('Sea', 'Sky'),
    'latin1',
  );
  utimesSync(at('a.jpg'), atimeMs / 1000, mtimeMs / 1000);
  expect((await library.call('plans.apply', { id })).failures).toHaveLength(1);
  await addKeyword(library, 'Sand');
  expect(found(library)).toMatchObject([{ keywords: ['Sky', 'Sand'] }]);
});

test('a file that another program saves while it is being staged keeps what they saved', async () => {
  const { library, at, photos } = await libraryOf(['a.jpg', 'a.xmp']);
  const { metadata } = library.services;
  const { stage } = metadata;
  let theirs;
  metadata.stage = async (requests) => {
    const staged = await stage(requests);
    if (requests[0].source.endsWith('.xmp')) appendFileSync(at('a.xmp'), '\n');
    theirs = Object.entries(snapshot(photos)).filter(([name]) => !name.startsWith('.'));
    return staged;
  };
  const { failures } = await addKeyword(library, 'Sea');
  expect(failures).toEqual([
    { path: at('a.xmp'), message: expect.stringContaining('changed while') },
  ]);
  expect(Object.entries(snapshot(photos))).toEqual(theirs);
});

test('undo leaves a file that changed since the batch, and takes it once it is as it was', async () => {
  const { library, photos, at, before } = await libraryOf(numbered(2));
  await addKeyword(library, 'Sea');
  const edited = readFileSync(at('1.jpg'));
  appendFileSync(at('1.jpg'), 'more');
  const theirs = snapshot(photos)['1.jpg'];
  const { failures } = await library.call('history.undo', {});
  expect(failures).toEqual([
    { path: at('1.jpg'), message: expect.stringContaining('changed since') },
  ]);
  expect(snapshot(photos)).toEqual({ ...before, '1.jpg': theirs });
  expect(await batchesOf(library)).toMatchObject([{ state: 'partial' }]);
  writeFileSync(at('1.jpg'), edited);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
});

test('a second undo passes over a batch that gets no further, and says so', async () => {
  const { library, at } = await libraryOf(numbered(2));
  await addKeyword(library, 'Sea', { query: 'name:1.jpg' });
  await addKeyword(library, 'Sand', { query: 'name:2.jpg' });
  appendFileSync(at('2.jpg'), 'more');
  const stuck = { batchId: 2, done: 0, failures: [{ path: at('2.jpg') }] };
  const notes = [{ path: at('2.jpg'), message: expect.stringContaining('2 was passed over') }];
  expect(await library.call('history.undo', {})).toMatchObject(stuck);
  expect(await library.call('history.undo', { id: 2 })).toMatchObject(stuck);
  expect(await library.call('history.undo', {})).toMatchObject({ batchId: 1, done: 1, notes });
  expect(await library.call('history.redo', {})).toMatchObject({ batchId: 1, done: 1 });
});

test('undoing out of order names the batch that is in the way', async () => {
  const { library } = await libraryOf(['a.jpg']);
  await addKeyword(library, 'Sea');
  await set(library, { rating: 3 });
  const { failures } = await library.call('history.undo', { id: 1 });
  expect(failures[0].message).toContain('2 (Rate 1 photo ★★★)');
});

test('damaged undo data never reaches a photo', async () => {
  const { library, photos, libraryFolder } = await libraryOf(numbered(2));
  await addKeyword(library, 'Sea');
  const after = snapshot(photos);
  const journal = new Sqlite(join(libraryFolder, 'journal/journal.db'));
  journal.exec(`UPDATE pieces SET data = x'0300' WHERE seq = 1; DELETE FROM pieces WHERE seq = 2`);
  journal.close();
  expect((await library.call('history.undo', {})).failures).toHaveLength(2);
  expect(snapshot(photos)).toEqual(after);
});

test('undo works after the catalogue was rebuilt and the folder relocated', async () => {
  const { library, photos, root, libraryFolder, scanned, before } = await libraryOf([
    'a.jpg',
    'b.gif',
  ]);
  await addKeyword(library, 'Sea');
  await library.close();
  rmSync(join(libraryFolder, 'catalog.db'));
  const rebuilt = await scanned();
  const elsewhere = join(root, 'elsewhere');
  renameSync(photos, elsewhere);
  expect((await rebuilt.call('history.undo', {})).done).toBe(0);
  const [{ id }] = rebuilt.services.scanner.folders();
  await rebuilt.services.scanner.relocateFolder(id, elsewhere);
  expect(await rebuilt.call('history.undo', {})).toMatchObject({ done: 2, failures: [] });
  expect(snapshot(elsewhere)).toEqual(before);
});

test('a damaged journal comes back from its backup, and trimming forgets batches', async () => {
  const { library, photos, libraryFolder, open, before } = await libraryOf(['a.jpg']);
  await addKeyword(library, 'Sea');
  await library.close();
  writeFileSync(join(libraryFolder, 'journal/journal.db'), 'not a database '.repeat(500));
  const reopened = await open();
  await reopened.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
  expect(await reopened.call('history.trim', { olderThanDays: 1 })).toBe(0);
  expect(await reopened.call('history.trim', { olderThanDays: 0 })).toBe(1);
  expect(await batchesOf(reopened)).toEqual([]);
});
