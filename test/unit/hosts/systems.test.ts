// What Windows and macOS need, as far as it shows on any system.
import { mkdirSync, realpathSync, renameSync, statSync } from 'node:fs';
import { symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { realPathOf } from '../../../electron/library/runtime/real-path.ts';
import { movedFile } from '../../../electron/library/scan/recognition.ts';
import { openDatabase } from '../../../electron/library/storage/database.ts';
import { addKeyword, makePhotos } from '../../support/batches.ts';
import { found, workspace } from '../../support/workspace.ts';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, symlink: vi.fn(real.symlink) };
});

function failing(code) {
  return () => {
    throw Object.assign(new Error(code), { code });
  };
}

test('a misnamed photo is edited where symbolic links need a privilege', async () => {
  const { photos, scanned } = workspace();
  await makePhotos(photos, ['a.jpg']);
  renameSync(join(photos, 'a.jpg'), join(photos, 'a.png'));
  const library = await scanned();
  symlink.mockImplementation(async () => failing('EPERM')());
  onTestFinished(() => symlink.mockReset());

  expect(await addKeyword(library, 'Sea')).toMatchObject({ done: 1, failures: [] });
  expect(symlink).toHaveBeenCalled();
  expect(found(library)).toMatchObject([{ keywords: ['Sea'], path: join(photos, 'a.png') }]);
});

test('a folder on a drive that the system cannot name still has a real path', () => {
  const folder = join(workspace().photos, 'vault');
  mkdirSync(folder);
  const native = vi.spyOn(realpathSync, 'native').mockImplementation(failing('EISDIR'));
  onTestFinished(() => native.mockRestore());
  expect(statSync(realPathOf(folder)).ino).toBe(statSync(folder).ino);
  expect(() => realPathOf(join(folder, 'gone'))).toThrow('ENOENT');
});

test.each([
  [2 ** 40, 'renamed.nef', true],
  [2 ** 60, 'DSC_1.nef', true],
  [2 ** 60, 'renamed.nef', false],
])('with the inode %i, %s is taken for the file that left: %s', (inode, name, taken) => {
  const stamp = { size: 50_000_000, mtimeMs: 2000, ctimeMs: 2000, inode };
  const row = { ...stamp, name: 'DSC_1.nef', state: 'missing', problem: null };
  const files = { withInode: () => [row], absentNamed: () => [] };
  expect(movedFile(files, name, { name, stamp }) === row).toBe(taken);
});

test('a database that cannot be made again is flushed through the drive’s cache', () => {
  const db = openDatabase(join(workspace().root, 'kept.db'), [], 'FULL');
  expect(db.pragma('fullfsync', { simple: true })).toBe(1);
  db.close();
});
