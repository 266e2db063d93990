import { chownSync, readdirSync, renameSync, statSync, chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { everything, makePhotos, numbered, planKeyword } from '../../support/batches.ts';
import { runLightkeep } from '../../support/command-line.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { snapshot } from '../../support/folders.ts';
import { tagsOf } from '../../support/plain-exiftool.ts';
import { found, workspace } from '../../support/workspace.ts';

test('fields are set, kept where only empty ones are asked for, cleared, copied and rotated', async () => {
  const { photos, scanned } = workspace();
  await makePhotos(photos, ['a.jpg', 'b.png']);
  const library = await scanned();
  const [a] = found(library);
  const apply = (edit, selection = everything) => library.call('edits.apply', { selection, edit });

  const values = { title: 'Mine', rating: 4, people: ['Ada'], comment: 'Hello' };
  await apply({ kind: 'set', values, addKeywords: ['Sea'] }, { ids: [a.id] });
  await apply({ kind: 'set', values: { title: 'Any', caption: 'a\r\nb' }, ifEmpty: true });
  expect(found(library)).toMatchObject([
    { ...values, caption: 'a\nb' },
    { title: 'Any', caption: 'a\nb' },
  ]);

  await apply(
    { kind: 'set', values: { caption: '' }, addPeople: ['Bo'], removePeople: ['Ada'] },
    { ids: [a.id] },
  );
  await apply({ kind: 'set', addKeywords: ['Own'] }, { query: 'ext:png' });
  const fields = ['caption', 'keywords', 'people', 'rating', 'comment', 'taken'];
  expect(await apply({ kind: 'copy-metadata', from: a.id, fields })).toMatchObject({
    done: 1,
    skipped: 1,
    failures: [],
  });
  expect(found(library, 'ext:png')).toMatchObject([
    {
      title: 'Any',
      caption: null,
      keywords: ['Own', 'Sea'],
      people: ['Bo'],
      rating: 4,
      taken: { local: a.taken.local },
    },
  ]);

  await apply({ kind: 'rotate', turn: 'left' });
  const turned = { orientation: 8, width: a.height, height: a.width };
  expect(found(library)).toMatchObject([turned, turned]);
  await expect(apply({ kind: 'set', values: { copyrightStatus: 'mine' } })).rejects.toThrow(
    'must be copyrighted or public domain',
  );
});

test('a plan is paged by changes and by skips, and says why offline photos are skipped', async () => {
  const { root, photos, scanned } = workspace();
  const drive = join(root, 'drive');
  await makePhotos(photos, numbered(3));
  await makePhoto(join(photos, 'has.jpg'), { tags: { 'XMP-dc:Subject': 'Sea' } });
  await makePhotos(drive, ['away.jpg']);
  const library = await scanned();
  const { scanner } = library.services;
  await scanner.scan(await scanner.addFolders([drive]));
  renameSync(drive, `${drive}-unplugged`);
  await scanner.scan();

  const { id, changes, skips } = await planKeyword(library, 'Sea');
  const rows = (show, offset, limit) => library.call('plans.rows', { id, show, offset, limit });
  expect([changes, skips, (await rows('all', 0, 9)).length]).toEqual([3, 2, 5]);
  expect(await rows('changes', 1, 1)).toMatchObject([
    {
      path: join(photos, '2.jpg'),
      effect: { before: { keywords: [] }, after: { keywords: ['Sea'] } },
    },
  ]);
  expect((await rows('skips', 0, 9)).map(({ effect }) => effect.reason)).toEqual([
    'Nothing to change.',
    'Its folder is offline.',
  ]);
});

test('the commands plan first, apply when told, and are listed and undone', async () => {
  const { photos, scanned, lightkeep } = workspace();
  await makePhotos(photos, numbered(2));
  const before = snapshot(photos);
  const library = await scanned();
  await library.call('presets.save', {
    name: 'Mine',
    values: { copyright: '© Me', title: 'x' },
    keywords: ['Old|Sea'],
  });
  const set = [
    'set',
    'name:1.jpg',
    '--preset',
    'Mine',
    '--title',
    '1.10',
    '--alt-text',
    '-all=',
    '--rating',
    '3',
    '--flag',
    'pick',
  ];
  expect((await lightkeep(...set)).stdout).toContain('Title: (none) → 1.10');
  expect(snapshot(photos)).toEqual(before);
  await lightkeep(...set, '--apply');
  await lightkeep('set', '', '--from', join(photos, '1.jpg'), '--apply');
  expect(
    await lightkeep('keywords', '', '--rename', 'Old', 'New', '--add', '007', '--apply'),
  ).toMatchObject({ code: 0, stderr: '' });
  const described = {
    title: '1.10',
    altText: '-all=',
    copyright: '© Me',
    keywords: ['New|Sea', '007'],
  };
  expect(found(library)).toMatchObject([
    { ...described, rating: 3, flag: 'pick' },
    { ...described, rating: 0 },
  ]);
  expect(tagsOf(join(photos, '2.jpg'))['IPTC:Keywords']).toContain('Sea');

  expect((await lightkeep('undo', '1')).code).toBe(1);
  expect((await lightkeep('undo')).code).toBe(0);
  const history = JSON.parse((await lightkeep('history', '--json')).stdout);
  expect(history.map(({ id, state }) => [id, state])).toEqual([
    [3, 'undone'],
    [2, 'applied'],
    [1, 'applied'],
  ]);
  for (const wrong of [
    ['keywords', '', '--rename', 'a'],
    ['set', '', '--rating', '6'],
    ['redo', '9'],
  ]) {
    expect(await lightkeep(...wrong)).toMatchObject({ code: 2, stdout: '' });
  }
}, 600_000);

test.runIf(process.getuid?.() === 0)(
  'an ordinary user edits what the system lets them, and hears of the rest',
  async ({ skip }) => {
    const { root, photos, libraryFolder } = workspace();
    const nobody = { uid: 65534, gid: 65534 };
    const lightkeep = (...args) => runLightkeep(libraryFolder, args, { ...nobody, cwd: root });
    await makePhotos(photos, ['shared.jpg', 'theirs.jpg', 'theirs/a.jpg']);
    for (const folder of [root, photos]) chownSync(folder, nobody.uid, nobody.gid);
    chmodSync(join(photos, 'shared.jpg'), 0o666);
    chmodSync(join(photos, 'theirs/a.jpg'), 0o666);
    const scan = await lightkeep('scan', photos).catch(() => null);
    skip(scan?.code !== 0, 'other users cannot read this checkout');

    const { code, stdout, stderr } = await lightkeep('keywords', '', '--add', 'Sea', '--apply');
    expect(code).toBe(1);
    expect(stdout).toContain('shared.jpg: The file belonged to another user, and is now yours.');
    expect(stderr).toContain('theirs.jpg: The file is read-only.');
    expect(stderr).toContain(`The folder ${join(photos, 'theirs')} is read-only.`);
    expect(statSync(join(photos, 'shared.jpg')).mode & 0o777).toBe(0o666);
    expect(readdirSync(photos).sort()).toEqual(['shared.jpg', 'theirs', 'theirs.jpg']);
  },
);
