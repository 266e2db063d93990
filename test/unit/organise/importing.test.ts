import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makePhoto } from '../../support/fixtures.ts';
import { copyCorpus, corpus, snapshot } from '../../support/folders.ts';
import {
  applied,
  makeFile,
  makeMovie,
  makeSidecar,
  makeTakeout,
  namesUnder,
  planned,
} from '../../support/organising.ts';
import { found, workspace } from '../../support/workspace.ts';

const taken = '2019:11:20 14:03:07';
const nothing = { ids: [] };

function withCard() {
  const space = workspace();
  const card = join(space.root, 'card');
  const edit = (more) => ({ kind: 'import', source: card, to: space.photos, ...more });
  return { ...space, card, edit };
}

test('items are copied whole by template, with keywords and a preset, and the card is untouched', async () => {
  const { photos, card, edit, scanned } = withCard();
  await makePhoto(join(card, 'DCIM/100/IMG_1.JPG'), { taken, tags: { Subject: 'Own' } });
  makeMovie(join(card, 'DCIM/100/IMG_1.MOV'), '2019-11-20T12:03:07Z');
  await makePhoto(join(card, 'DCIM/101/IMG_1.JPG'), {
    taken: '2019:11:20 15:00:00',
    seed: 'other',
  });
  makeSidecar(join(card, 'DCIM/101/IMG_1.xmp'), 'Second');
  makeSidecar(join(card, 'DCIM/101/stray.xmp'));
  const before = snapshot(card);
  const library = await scanned();
  await library.call('presets.save', {
    name: 'Mine',
    values: { copyright: '© Me' },
    keywords: ['Card'],
  });
  const request = edit({ keywords: ['Trip'], preset: 'Mine' });
  expect((await planned(library, request, nothing)).reasons).toEqual(['It belongs to no photo.']);
  await applied(library, request, nothing);
  const names = ['IMG_1-1.JPG', 'IMG_1-1.xmp', 'IMG_1.JPG', 'IMG_1.MOV'];
  expect(namesUnder(photos)).toEqual(names.map((name) => `2019/2019-11-20/${name}`));
  expect(
    found(library).map(({ keywords, copyright, title }) => [keywords.toSorted(), copyright, title]),
  ).toEqual([
    [['Card', 'Own', 'Trip'], '© Me', null],
    [['Card', 'Trip'], '© Me', 'Second'],
  ]);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual({});
  expect(snapshot(card)).toEqual(before);
});

test('a photo is known after a rename and a keyword, but its burst neighbour is new', async () => {
  const { photos, card, edit, scanned } = withCard();
  await makePhoto(join(card, 'a.jpg'), { taken });
  await makePhoto(join(card, 'undated.png'));
  cpSync(card, photos, { recursive: true });
  await makePhoto(join(card, 'b.jpg'), { taken });
  await makePhoto(join(card, 'same-pixels.jpg'), { taken: '2019:11:20 14:03:08', seed: 'a.jpg' });
  const library = await scanned();
  await applied(library, { kind: 'keywords', add: ['Trip'] });
  await applied(library, { kind: 'rename', template: 'kept/{seq}' });
  const newNames = async () =>
    (await planned(library, edit(), nothing)).rows
      .filter(({ effect }) => effect.kind === 'copy')
      .map(({ path }) => path.slice(card.length + 1));
  expect(await newNames()).toEqual(['b.jpg', 'same-pixels.jpg']);

  rmSync(join(photos, 'kept/1.jpg'));
  expect(await newNames()).toContain('a.jpg');
});

test('no photo stays on the card for a missing value, a guessed date, damage or a part that is known', async () => {
  const { photos, card, edit, scanned } = withCard();
  await makePhoto(join(photos, 'live.jpg'), { taken });
  await makePhoto(join(card, 'live.jpg'), { taken });
  makeMovie(join(card, 'live.mov'), '2019-11-20T12:03:07Z');
  makeFile(join(card, 'broken.jpg'), '');
  await makePhoto(join(card, 'undated.jpg'));
  const library = await scanned();
  const request = edit({ template: '{city}/{date:%Y}{name}', keywords: ['Trip'] });
  const { rows } = await planned(library, request, nothing);
  expect(rows.map(({ note }) => note)).toEqual([
    expect.stringContaining('only some of its files'),
    expect.stringContaining('copied as it is'),
    'Its date is only a guess. It has no city.',
  ]);
  await applied(library, request, nothing);
  expect(namesUnder(join(photos, 'Unknown'))).toHaveLength(4);
});

test('an edited copy from Takeout gets a JSON of its own', async () => {
  const { photos, card, edit, scanned } = withCard();
  for (const name of ['a.jpg', 'a-edited.jpg']) await makePhoto(join(card, name));
  makeTakeout(join(card, 'a.jpg.json'), '2002-01-01T12:00:00Z');
  const library = await scanned();
  await applied(library, edit({ template: '{date:%Y}_{name}' }), nothing);
  expect(namesUnder(photos)).toEqual([
    '2002_a-edited.jpg',
    '2002_a-edited.jpg.json',
    '2002_a.jpg',
    '2002_a.jpg.json',
  ]);
});

test('a missing source, a target inside the source and an unknown preset are refused', async () => {
  const { card, edit, open } = withCard();
  const library = await open();
  const plan = (more) => planned(library, edit(more), nothing);
  await expect(plan()).rejects.toThrow('it is not there');
  await makePhoto(join(card, 'a.jpg'));
  await expect(plan({ to: join(card, 'sorted') })).rejects.toThrow('never writes there');
  await expect(plan({ preset: 'Nobody' })).rejects.toThrow('no preset named "Nobody"');
});

test('the commands import into a new library folder, then rename there', async () => {
  const { root, card, lightkeep } = withCard();
  await makePhoto(join(card, 'a.jpg'), { taken });
  const target = join(root, 'new/archive');
  const imported = await lightkeep('import', card, '--to', target, '--apply');
  expect(imported).toMatchObject({ code: 0, stdout: expect.stringContaining('will be added') });
  expect((await lightkeep('rename', '', '--template', '{nme}', '--apply')).code).toBe(2);
  expect((await lightkeep('rename', '', '--template', '{date:%Y/%H%M}', '--apply')).code).toBe(0);
  expect(namesUnder(target)).toEqual(['2019/1403.jpg']);
});

test.skipIf(!corpus)('real photos and videos are known again after keywords', async () => {
  const { card, edit, scanned } = withCard();
  for (const part of ['video', 'motion']) copyCorpus(part, join(card, part));
  const library = await scanned();
  const { done } = await applied(library, edit({ keywords: ['Trip'] }), nothing);
  expect(found(library, 'keyword:Trip')).toHaveLength(done);
  const again = await planned(library, edit(), nothing);
  expect(again.rows.filter(({ effect }) => effect.kind === 'copy')).toEqual([]);
  expect(again.skips).toBeGreaterThanOrEqual(done);
});
