import { copy } from '../../support/chosen-steps.ts';
import { appendFileSync, rmSync, symlinkSync, writeFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { catalogued, makePhotos } from '../../support/batches.ts';
import { snapshot } from '../../support/folders.ts';
import { found, workspace } from '../../support/workspace.ts';

async function cardOf(items) {
  const space = workspace();
  const card = join(space.root, 'card');
  await makePhotos(card, items.flat());
  const library = await space.scanned();
  const importAll = (change) => copy(library, card, join(space.photos, 'new'), items, change);
  return { ...space, card, library, importAll };
}

test('copies get the change, the card is untouched, and undo and redo are exact', async () => {
  const { card, photos, library, importAll } = await cardOf([['a.jpg', 'a.xmp'], ['b.gif']]);
  const onCard = snapshot(card);
  expect(await importAll({ keywords: ['Trip'] })).toMatchObject({ done: 2, failures: [] });
  expect(found(library).map(({ keywords }) => keywords)).toEqual([['Trip'], ['Trip']]);
  const imported = snapshot(photos);
  expect(imported['new/b.gif']).toBe(onCard['b.gif']);
  expect(await library.call('history.rows', { id: 1, offset: 0, limit: 9 })).toHaveLength(2);

  expect(await library.call('history.undo', {})).toMatchObject({ done: 2, failures: [] });
  expect([snapshot(photos), found(library)]).toEqual([{}, []]);
  await library.call('history.redo', {});
  expect([snapshot(photos), snapshot(card)]).toEqual([imported, onCard]);
});

test('undo keeps every copy that may be the only one', async () => {
  const names = ['gone.jpg', 'altered.jpg', 'linked.jpg', 'edited.jpg', 'safe.jpg'];
  const { card, photos, library, importAll } = await cardOf(names.map((name) => [name]));
  await importAll({});
  rmSync(join(card, 'gone.jpg'));
  writeFileSync(join(card, 'altered.jpg'), readFileSync(join(card, 'altered.jpg')).reverse());
  rmSync(join(card, 'linked.jpg'));
  symlinkSync(join(photos, 'new/linked.jpg'), join(card, 'linked.jpg'));
  appendFileSync(join(photos, 'new/edited.jpg'), 'more');

  const { done, failures } = await library.call('history.undo', {});
  const kept = names.slice(0, 4).map((name) => `new/${name}`);
  expect(done).toBe(1);
  expect(failures.map(({ path }) => path)).toEqual(kept.map((name) => join(photos, name)));
  expect(Object.keys(snapshot(photos))).toEqual(['new', ...kept.toSorted()]);
});

test('with the card gone, undo leaves the copies their keywords too', async () => {
  const { card, photos, library, importAll } = await cardOf([['a.jpg']]);
  await importAll({ keywords: ['Trip'] });
  const imported = snapshot(photos);
  rmSync(card, { recursive: true });
  const { failures } = await library.call('history.undo', {});
  expect(failures).toMatchObject([{ message: expect.stringContaining('may be the only copy') }]);
  expect(snapshot(photos)).toEqual(imported);
});

test('a taken name keeps the whole item out, and the file there is not edited', async () => {
  const { photos, library, importAll } = await cardOf([['a.jpg', 'a.xmp'], ['b.jpg']]);
  await makePhotos(photos, ['new/a.xmp']);
  const stranger = snapshot(photos)['new/a.xmp'];
  const { done, failures } = await importAll({ rating: 3 });
  expect([done, failures.length]).toEqual([1, 1]);
  expect(snapshot(photos)).toEqual({
    new: 'folder',
    'new/a.xmp': stranger,
    'new/b.jpg': expect.any(String),
  });
  expect(catalogued(library, photos)).toEqual(['new/b.jpg']);
});
