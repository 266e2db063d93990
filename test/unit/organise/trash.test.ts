import { appendFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { trashItems } from '../../../electron/library/edits/trash.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { makeTemporaryFolder, removeFolder, snapshot } from '../../support/folders.ts';
import { makeFile, makeSidecar, makeTakeout, namesUnder } from '../../support/organising.ts';
import { found, workspace } from '../../support/workspace.ts';

// The trash package reads the variable once.
const data = makeTemporaryFolder();
vi.stubEnv('XDG_DATA_HOME', data);
afterAll(() => removeFolder(data));

beforeEach(({ skip }) => {
  // Anywhere else the files would land in the user's own trash.
  skip(process.platform !== 'linux' || statSync(data).dev !== statSync(homedir()).dev);
  removeFolder(join(data, 'Trash'));
});

const trash = (library, query) => library.call('items.trash', { selection: { query } });

test('an item goes to the trash whole, and a name is never taken for a pattern', async () => {
  const { photos, scanned } = workspace();
  await makePhoto(join(photos, '[ab].jpg'), { taken: '2001:01:01 00:00:00' });
  makeSidecar(join(photos, '[ab].xmp'));
  const going = Object.values(snapshot(photos)).sort();
  await makePhoto(join(photos, 'a.jpg'));
  const library = await scanned();
  const [{ id }] = found(library, 'date:2001');
  expect(await trash(library, 'date:2001')).toEqual({ trashed: [id], failures: [] });
  expect(namesUnder(photos)).toEqual(['a.jpg']);
  expect(Object.values(snapshot(join(data, 'Trash/files'))).sort()).toEqual(going);
  expect(found(library).map(({ name }) => name)).toEqual(['a.jpg']);
});

test('a Takeout JSON stays for as long as an edited copy reads it', async () => {
  const { photos, scanned } = workspace();
  for (const name of ['a.jpg', 'a-edited.jpg', 'b.jpg', 'b-edited.jpg'])
    await makePhoto(join(photos, name));
  for (const name of ['a', 'b'])
    makeTakeout(join(photos, `${name}.jpg.json`), '2002-01-01T12:00:00Z');
  const library = await scanned();
  await trash(library, '-name:a-edited.jpg');
  expect(namesUnder(photos)).toEqual(['a-edited.jpg', 'a.jpg.json']);
  expect(found(library)[0].taken.source).toBe('takeout');
  await trash(library, '');
  expect(namesUnder(photos)).toEqual([]);
});

test('where the trash cannot be used, the photo stays and is named', async () => {
  const { photos, scanned } = workspace();
  const path = await makePhoto(join(photos, 'a.jpg'));
  makeFile(join(data, 'Trash'));
  const library = await scanned();
  const { trashed, failures } = await trash(library, '');
  expect(trashed).toEqual([]);
  expect(failures).toEqual([{ path, message: expect.stringContaining('could not be moved') }]);
  expect(namesUnder(photos)).toEqual(['a.jpg']);
  expect(found(library)).toHaveLength(1);
});

test('a photo that changed since the scan, or that the check objects to, stays; the rest go', async () => {
  const { photos, scanned } = workspace();
  for (const name of ['a', 'b', 'c']) await makePhoto(join(photos, `${name}.jpg`));
  const library = await scanned();
  appendFileSync(join(photos, 'a.jpg'), 'more');
  const check = async ({ name }) => (name === 'b.jpg' ? 'It is the last copy.' : null);
  const { failures } = await trashItems(library.services, found(library), { check });
  expect(failures).toHaveLength(2);
  expect(namesUnder(photos)).toEqual(['a.jpg', 'b.jpg']);
});
