import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { layoutOf } from '../../../electron/library/runtime/layout.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { snapshot } from '../../support/folders.ts';
import { found, workspace } from '../../support/workspace.ts';

const everything = { query: '' };

/** A closed library with an album, a saved search and an edit in its history. */
async function usedLibrary() {
  const space = workspace();
  await makePhoto(join(space.photos, 'a.jpg'));
  const original = snapshot(space.photos);
  const library = await space.scanned();
  const id = await library.call('albums.create', { name: 'Best', parentId: null });
  await library.call('albums.add', { id, selection: everything });
  await library.call('searches.save', { name: 'Sea', query: 'keyword:sea' });
  const edit = { kind: 'keywords', add: ['sea'] };
  await library.call('edits.apply', { selection: everything, edit });
  await library.close();
  const layout = layoutOf(space.libraryFolder);
  return { ...space, ...layout, original, history: join(layout.journal, 'journal.db') };
}

function spoilTable(file, table) {
  const db = new Sqlite(file);
  const page = db.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(table);
  const size = db.pragma('page_size', { simple: true });
  db.close();
  writeFileSync(file, readFileSync(file).fill(0xff, (page - 1) * size, page * size));
}

async function expectWhole(library) {
  await library.services.scanner.scan();
  expect(found(library, 'album:Best keyword:sea')).toHaveLength(1);
  expect(await library.call('searches.list', {})).toMatchObject([{ name: 'Sea' }]);
}

test('with every database destroyed, albums, searches and history come back', async () => {
  const { catalog, user, history, backups, photos, original, open } = await usedLibrary();
  for (const file of [catalog, history]) writeFileSync(file, 'no database '.repeat(1000));
  spoilTable(user, 'saved');
  const library = await open();
  expect(library.services.notices).toEqual([
    expect.stringMatching(/albums.* was damaged. It was restored from the backup/),
    expect.stringContaining('The catalogue was damaged'),
    expect.stringMatching(/history.* was damaged. It was restored from the backup/),
  ]);
  expect(readdirSync(backups).filter((name) => name.startsWith('damaged-'))).toHaveLength(3);
  await expectWhole(library);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(original);
});

function enlarge(file) {
  const db = new Sqlite(file);
  db.exec('CREATE TABLE ballast AS SELECT zeroblob(9000000)');
  db.close();
}

test('a large catalogue that has lost a table is rebuilt on opening', async () => {
  const { catalog, open } = await usedLibrary();
  enlarge(catalog);
  spoilTable(catalog, 'items');
  await expectWhole(await open());
});

test('damage deep in a large catalogue is named when met, and repaired at the next start', async () => {
  const { catalog, lightkeep } = await usedLibrary();
  enlarge(catalog);
  spoilTable(catalog, 'items_by_name');
  expect((await lightkeep('find', 'name:a.jpg')).stderr).toContain('Start Lightkeep again');
  expect(await lightkeep('find', 'album:Best')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('a.jpg'),
    stderr: expect.stringContaining('being rebuilt'),
  });
});

test('a damaged backup is passed over; with none, the folders at least are recalled', async () => {
  const { user, backups, photos, open } = await usedLibrary();
  writeFileSync(join(backups, '2999-01-01-user.db'), 'no database '.repeat(1000));
  rmSync(user);
  const restored = await open();
  await expectWhole(restored);
  await restored.close();

  rmSync(backups, { recursive: true });
  writeFileSync(user, 'no database '.repeat(1000));
  const { notices, scanner } = (await open()).services;
  expect(notices).toEqual([expect.stringContaining('no sound backup')]);
  expect(scanner.folders()).toMatchObject([{ path: photos }]);
});

test('the backups of the last seven days of change are kept', async () => {
  const { libraryFolder, open } = workspace();
  const { backups } = layoutOf(libraryFolder);
  const ofUser = () => readdirSync(backups).filter((name) => name.endsWith('user.db'));
  await (await open()).close();
  const [today] = ofUser();
  for (let day = 1; day <= 9; day++) {
    cpSync(join(backups, today), join(backups, `2001-01-0${day}-user.db`));
  }
  const library = await open();
  await library.call('settings.set', { theme: 'dark' });
  await library.close();
  expect(ofUser().sort().slice(0, 2)).toEqual(['2001-01-04-user.db', '2001-01-05-user.db']);
  expect(ofUser()).toHaveLength(7);
});

test('a library with any database from a newer release is refused untouched', async () => {
  const { libraryFolder, catalog, user, history, open } = await usedLibrary();
  const stored = () =>
    Object.entries(snapshot(libraryFolder)).filter(([name]) => name.includes('.db'));
  const sound = new Map([catalog, user, history].map((file) => [file, readFileSync(file)]));
  for (const newer of sound.keys()) {
    // The others are damaged, and would be repaired if the library were opened.
    for (const [file, bytes] of sound) writeFileSync(file, file === newer ? bytes : 'no database');
    const db = new Sqlite(newer);
    db.pragma('user_version = 999');
    db.close();
    const before = stored();
    await expect(open()).rejects.toThrow(`${newer} was written by a newer Lightkeep`);
    expect(stored()).toEqual(before);
  }
});
