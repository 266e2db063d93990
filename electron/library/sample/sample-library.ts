import { existsSync } from 'node:fs';
import { mkdtemp, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { LibraryFolder } from '../../../shared/api/folders.ts';
import { Failure } from '../../../shared/failure.ts';
import { causeOf } from '../runtime/system-error.ts';
import type { Services } from '../services.ts';
import { writeSampleFiles } from './sample-files.ts';

/** The folder appears whole or not at all. */
async function drawSample(folder: string, { previews, scratch, tasks }: Services): Promise<void> {
  const draft = await mkdtemp(join(scratch, 'sample-'));
  try {
    await tasks.run('Drawing the sample library', (task) =>
      writeSampleFiles(draft, previews, task),
    );
    if (!existsSync(folder)) await rename(draft, folder);
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    throw new Failure('unavailable', `The sample cannot be written: ${causeOf(cause)}.`, { cause });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** A sample that is there already is added as it stands, with whatever the user has done to it. */
export async function createSample(services: Services): Promise<LibraryFolder> {
  const { layout, scanner } = services;
  const path = join(layout.root, 'sample');
  if (!existsSync(path)) await drawSample(path, services);
  const folders = await scanner.addFolders([path]);
  await scanner.scan(folders);
  const [folder] = folders;
  if (!folder) throw new Failure('internal', 'The sample folder could not be added.');
  return folder;
}
