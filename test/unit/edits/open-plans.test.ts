import { expect, test } from 'vitest';
import { everything, numbered } from '../../support/batches.ts';
import { saveItems } from '../../support/catalog-items.ts';
import { workspace } from '../../support/workspace.ts';

const request = { id: 7, selection: everything, edit: { kind: 'shift-dates', by: '+1h' } };

test('a plan can be discarded while it is being made, and its id is not shared', async () => {
  const { photos, open } = workspace();
  const library = await open();
  const items = numbered(2500).map((name) => ({ name }));
  saveItems(library, photos, items);

  const abandoned = library.answer('plans.create', request);
  await library.call('plans.discard', { id: request.id });
  expect(await abandoned).toMatchObject({ failure: { kind: 'cancelled' } });

  expect(await library.call('plans.create', request)).toMatchObject({ id: 7, changes: 2500 });
  await expect(library.call('plans.create', request)).rejects.toThrow('Another plan has that id.');
});
