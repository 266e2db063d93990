import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { makePhoto } from '../../support/fixtures.ts';
import { snapshot } from '../../support/folders.ts';
import { applied, makeFile, makeSidecar, planned } from '../../support/organising.ts';
import { found, workspace } from '../../support/workspace.ts';

const stem = fc.constantFrom(
  ...[
    'a',
    'A',
    'b',
    'a-1',
    'b-2',
    '1',
    '2',
    '01',
    '2019',
    'é',
    'e\u0301',
    '-x',
    '%d 😀',
    'n'.repeat(190),
  ],
);
const folder = fc.constantFrom('', 'a', 'A', '2019', 'a/b');
const photo = fc.record({
  folder,
  stem,
  extension: fc.constantFrom('jpg', 'JPG', 'png'),
  second: fc.integer({ min: 0, max: 2 }),
  title: fc.option(fc.oneof(stem, fc.constantFrom('../x', 'CON', 'a:b?', '山'.repeat(400), '.'))),
  sidecarHasExtension: fc.boolean(),
});
const stray = fc.tuple(folder, stem, fc.constantFrom('txt', 'jpg.json', 'aae'));
const token = fc.constantFrom(
  ...[
    '{name}',
    '{folder}',
    '{seq}',
    '{seq:2}',
    '{title|}',
    '{title}',
    '{date:%Y}',
    '{date:%S}',
    'a',
    '-1',
    '_x',
  ],
);
const segment = fc.array(token, { minLength: 1, maxLength: 3 }).map((tokens) => tokens.join(''));
const template = fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));

async function build(root, photos, strays) {
  mkdirSync(root);
  for (const [index, { folder, stem, extension, second, title, ...rest }] of photos.entries()) {
    const path = join(root, folder, `${stem}.${extension}`);
    if (existsSync(path)) continue;
    await makePhoto(path, { taken: `2019:11:20 14:03:0${second}`, seed: `${index}` });
    const sidecar = rest.sidecarHasExtension ? path : join(root, folder, stem);
    if (title !== null) makeSidecar(`${sidecar}.xmp`, title);
  }
  for (const [folder, stem, extension] of strays)
    makeFile(join(root, folder, `${stem}.${extension}`));
}

const contents = (files) =>
  Object.values(files)
    .filter((entry) => entry !== 'folder')
    .sort();

test('any template on any names loses nothing, changes nothing twice, and undoes exactly', async () => {
  const { root, open } = workspace();
  const library = await open();
  const { scanner } = library.services;
  const items = () =>
    found(library)
      .map(({ id, files, title }) => [id, files.length, title])
      .sort();
  let [round, changed] = [0, 0];

  async function check(photos, strays, text) {
    const here = join(root, `round-${round++}`);
    for (const { id } of scanner.folders()) await scanner.removeFolder(id);
    await build(here, photos, strays);
    await scanner.scan(await scanner.addFolders([here]));
    const [before, known] = [snapshot(here), items()];
    const edit = { kind: 'rename', template: text };

    const { batchId, done } = await applied(library, edit);
    changed += done;
    expect(contents(snapshot(here))).toEqual(contents(before));
    await scanner.scan();
    expect(items()).toEqual(known);
    const again = await planned(library, edit);
    expect(again.rows.flatMap(({ effect }) => effect.moves ?? [])).toEqual([]);
    if (batchId !== null) await library.call('history.undo', { id: batchId });
    expect(snapshot(here)).toEqual(before);
  }

  const sets = fc.array(photo, { minLength: 1, maxLength: 8 });
  await fc.assert(fc.asyncProperty(sets, fc.array(stray, { maxLength: 3 }), template, check), {
    seed: 5,
    numRuns: Number(process.env.LIGHTKEEP_ROUNDS ?? 40),
  });
  expect(changed).toBeGreaterThan(round);
});
