import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addKeyword } from '../../support/batches.ts';
import { copyCorpus, corpus, filesUnder, snapshot } from '../../support/folders.ts';
import { found, workspace } from '../../support/workspace.ts';

const bytesUnder = (folder) =>
  filesUnder(folder).reduce((sum, path) => sum + statSync(path).size, 0);

test.runIf(corpus)(
  'a keyword on every real photo undoes to identical bytes, from a small journal',
  async () => {
    const { photos, scanned } = workspace();
    copyCorpus('.', photos);
    const before = snapshot(photos);
    const library = await scanned();
    const cameras = await addKeyword(library, 'Places|Föhr', { query: 'folder:cameras' });
    const { bytes } = await library.call('history.list', { offset: 0, limit: 0 });
    expect(cameras.done).toBe(found(library, 'folder:cameras').length);
    expect(bytes).toBeLessThan(0.03 * bytesUnder(join(photos, 'cameras')));

    const rest = await addKeyword(library, 'Places|Föhr');
    expect([...cameras.failures, ...rest.failures]).toEqual([]);
    expect(found(library, '-keyword:Föhr -is:unreadable')).toEqual([]);
    await library.call('history.undo', {});
    await library.call('history.undo', {});
    expect(snapshot(photos)).toEqual(before);
    expect(found(library, 'keyword:Föhr')).toEqual([]);
  },
  600_000,
);
