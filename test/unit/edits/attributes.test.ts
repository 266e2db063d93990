import { move } from '../../support/chosen-steps.ts';
import { chmodSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addKeyword, makePhotos } from '../../support/batches.ts';
import { makeTemporaryFolder, removeFolder } from '../../support/folders.ts';
import { canMount, mountSmallDisk } from '../../support/small-disk.ts';
import { workspace } from '../../support/workspace.ts';

const xattr = process.platform === 'win32' ? null : await import('@napi-rs/xattr');
const name =
  process.platform === 'darwin' ? 'com.apple.metadata:_kMDItemUserTags' : 'user.xdg.tags';
const [red, blue] = [Buffer.from('Red\n6\0\xff', 'latin1'), Buffer.from('Blue')];

const tag = (path, value) => xattr.setAttributeSync(path, name, value);
const tagOf = (path) => xattr.getAttributeSync(path, name);

function keepsAttributes(folder) {
  const probe = join(folder, '.probe');
  writeFileSync(probe, '');
  try {
    tag(probe, red);
    return true;
  } catch {
    return false;
  }
}

const probed = makeTemporaryFolder();
const withAttributes = test.runIf(xattr !== null && keepsAttributes(probed));
removeFolder(probed);

withAttributes('a file keeps its tags through an edit, an undo and a redo', async () => {
  const { root, photos, scanned } = workspace();
  await makePhotos(photos, ['a.jpg', 'b.jpg', 'plain.jpg']);
  const [own, linked] = [join(photos, 'a.jpg'), join(root, 'b.jpg')];
  renameSync(join(photos, 'b.jpg'), linked);
  symlinkSync(linked, join(photos, 'b.jpg'));
  for (const path of [own, linked]) tag(path, red);
  const library = await scanned();
  const tags = () => [own, linked, join(photos, 'plain.jpg')].map(tagOf);

  expect((await addKeyword(library, 'Sea')).done).toBe(3);
  expect(tags()).toEqual([red, red, null]);
  tag(own, blue);
  expect((await library.call('history.undo', { id: 1 })).done).toBe(3);
  expect(tags()).toEqual([blue, red, null]);
  expect((await library.call('history.redo', { id: 1 })).done).toBe(3);
  expect(tags()).toEqual([blue, red, null]);
});

withAttributes('a read-only file takes its tags to another disk and back', async ({ skip }) => {
  skip(!canMount);
  const { photos, scanned } = workspace();
  await makePhotos(photos, ['a.jpg']);
  mountSmallDisk(join(photos, 'disk'), 1000);
  skip(!keepsAttributes(join(photos, 'disk')));
  tag(join(photos, 'a.jpg'), red);
  chmodSync(join(photos, 'a.jpg'), 0o444);
  const library = await scanned();

  expect((await move(library, photos, { 'a.jpg': 'disk/a.jpg' })).done).toBe(1);
  expect(tagOf(join(photos, 'disk/a.jpg'))).toEqual(red);
  expect((await library.call('history.undo', { id: 1 })).done).toBe(1);
  expect(tagOf(join(photos, 'a.jpg'))).toEqual(red);
});

withAttributes('a disk that keeps no tags still takes the file', async ({ skip }) => {
  skip(!canMount);
  const { photos, scanned } = workspace();
  await makePhotos(photos, ['a.jpg']);
  mountSmallDisk(join(photos, 'disk'), 1000, 'ramfs');
  tag(join(photos, 'a.jpg'), red);
  const library = await scanned();

  const result = await move(library, photos, { 'a.jpg': 'disk/a.jpg' });
  expect([result.done, result.failures, tagOf(join(photos, 'disk/a.jpg'))]).toEqual([1, [], null]);
});
