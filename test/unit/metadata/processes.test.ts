import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { getPriority } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findProgram } from '../../../scripts/programs.ts';
import { addKeyword, makePhotos } from '../../support/batches.ts';
import { exiftoolsOf } from '../../support/exiftool-processes.ts';
import { found, workspace } from '../../support/workspace.ts';

const onLinux = test.runIf(process.platform === 'linux');

function placeOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return { group: Number(fields[2]), session: Number(fields[3]) };
}

onLinux('ExifTool is ready by the time that a folder is chosen', async () => {
  const { libraryFolder, open } = workspace();
  const library = await open();
  expect(exiftoolsOf(libraryFolder)).toEqual([]);
  await library.call('folders.prepare', {});
  expect(exiftoolsOf(libraryFolder).length).toBeGreaterThan(0);
});

onLinux(
  'the ExifTools of a scan give way to those of an edit, and Ctrl+C reaches none',
  async () => {
    const { photos, libraryFolder, scanned } = workspace();
    await makePhotos(photos, ['a.jpg']);
    const library = await scanned();
    const scanning = exiftoolsOf(libraryFolder);
    await addKeyword(library, 'Sea');
    const editing = exiftoolsOf(libraryFolder).filter((pid) => !scanning.includes(pid));

    expect(getPriority(scanning[0])).toBeGreaterThan(getPriority(editing[0]));
    for (const pid of [...scanning, ...editing]) {
      expect(placeOf(pid)).toEqual({ group: pid, session: placeOf(process.pid).session });
    }
  },
);

onLinux('a scan that cannot start ExifTool says why, and blames no photo', async () => {
  const { root, photos, open } = workspace();
  await makePhotos(photos, ['a.jpg']);
  const [perl, link] = [findProgram('perl'), join(root, 'perl')];
  symlinkSync(perl, link);
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('PATH', root);
  const library = await open();
  const { metadata, scanner } = library.services;
  await metadata.allTags(join(photos, 'a.jpg'));

  rmSync(link);
  await expect(scanner.scan(await scanner.addFolders([photos]))).rejects.toThrow('needs Perl');
  expect(scanner.problems()).toEqual([]);

  symlinkSync(perl, link);
  await scanner.scan();
  expect(found(library)).toMatchObject([{ name: 'a.jpg', status: 'ok' }]);
});
