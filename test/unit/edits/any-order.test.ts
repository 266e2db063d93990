import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { batchesOf, catalogued, makePhotos } from '../../support/batches.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { snapshot } from '../../support/folders.ts';
import { namesUnder } from '../../support/organising.ts';
import { found, workspace } from '../../support/workspace.ts';

const queries = ['', 'ext:jpg', 'ext:gif'];
const edits = [
  { kind: 'keywords', add: ['one'] },
  { kind: 'keywords', add: ['two'], remove: ['one'] },
  { kind: 'rename', template: 'same' },
  { kind: 'rename', template: '{seq:1}' },
  { kind: 'rename', template: 'deep/{name}' },
];
const steps = fc.array(
  fc.oneof(
    {
      weight: 4,
      arbitrary: fc.record({ edit: fc.constantFrom(...edits), query: fc.constantFrom(...queries) }),
    },
    {
      weight: 4,
      arbitrary: fc.record({ call: fc.constantFrom('undo', 'undo', 'redo'), batch: fc.nat(9) }),
    },
    { weight: 1, arbitrary: fc.constant({ rebuild: true }) },
  ),
  { minLength: 10, maxLength: 10 },
);

/** Takes each batch back that can be, newest first, until none moves any more. */
async function undoAll(library) {
  for (let done = 1; done > 0;) {
    done = 0;
    for (const { id, state } of await batchesOf(library)) {
      if (state !== 'undone') done += (await library.call('history.undo', { id })).done;
    }
  }
}

const sequences = await fc.sample(steps, {
  seed: 7,
  numRuns: Number(process.env.LIGHTKEEP_ROUNDS ?? 4),
});

test.each([...sequences.entries()])(
  'edits, renames, undos and redos in any order can all be taken back (%i)',
  async (_, sequence) => {
    const { photos, libraryFolder, scanned } = workspace();
    await makePhotos(photos, ['1.jpg', 'b.jpg', 'b.xmp']);
    // A GIF is never rewritten, so its edits make and remove a sidecar.
    await makePhoto(join(photos, '2.gif'));
    const before = snapshot(photos);
    let library = await scanned();
    for (const { edit, query, call, batch, rebuild } of sequence) {
      const settled = call === 'undo' ? 'undone' : 'applied';
      const open = (await batchesOf(library)).filter(({ state }) => state !== settled);
      if (edit) await library.call('edits.apply', { selection: { query }, edit });
      if (call && open.length > 0)
        await library.call(`history.${call}`, { id: open[batch % open.length].id });
      if (rebuild) {
        await library.close();
        for (const name of readdirSync(libraryFolder)) {
          if (name.startsWith('catalog')) rmSync(join(libraryFolder, name));
        }
        library = await scanned();
      }
      expect(found(library)).toHaveLength(3);
      expect(catalogued(library, photos)).toEqual(namesUnder(photos));
    }
    await undoAll(library);
    expect(snapshot(photos), JSON.stringify(sequence)).toEqual(before);
  },
);
