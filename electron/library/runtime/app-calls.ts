import { readFile } from 'node:fs/promises';
import manifest from '../../../package.json' with { type: 'json' };
import type { appContract } from '../../../shared/api/app.ts';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { Foundation } from '../services.ts';
import { listDirectory } from './directory-listing.ts';

const logTailLength = 50_000;

export function appCalls({
  layout,
  notices,
  tasks,
  settings,
}: Foundation): Handlers<typeof appContract> {
  return {
    'app.about': () => ({
      version: manifest.version,
      libraryFolder: layout.root,
      logFile: layout.log,
      notices,
    }),
    'app.log': async () => (await readFile(layout.log, 'utf8')).slice(-logTailLength),
    'tasks.list': () => tasks.list(),
    'tasks.cancel': ({ id }) => tasks.cancel(id),
    'settings.get': () => settings.get(),
    'settings.set': (change) => settings.set(change),
    'disk.list': ({ path }) => listDirectory(path),
  };
}
