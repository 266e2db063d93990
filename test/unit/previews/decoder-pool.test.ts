import { execFileSync } from 'node:child_process';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { DecoderPool } from '../../../electron/library/previews/decoder-pool.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { workspace } from '../../support/workspace.ts';

function poolOfOne(timeLimitMs = 60_000) {
  const pool = new DecoderPool(1, { lowPriority: false, timeLimitMs });
  onTestFinished(() => pool.close());
  const job = (path) => ({
    source: { kind: 'file', path },
    target: { kind: 'sketch', side: 8 },
    orientation: 1,
  });
  return { pool, draw: (path) => pool.use('grid', (decode) => decode(job(path))) };
}

/** Reading a pipe that nobody writes to never ends. */
function stuckFile(folder) {
  const path = join(folder, 'stuck.jpg');
  execFileSync('mkfifo', [path]);
  return path;
}

test('the loupe goes first, then the newest screenful, and what is aborted is dropped', async () => {
  const { pool } = poolOfOne();
  const busy = Promise.withResolvers();
  const order = [];
  const ask = (name, rank, signal) => pool.use(rank, async () => order.push(name), signal);
  const scrolledPast = new AbortController();
  const asked = [pool.use('batch', () => busy.promise), ask('batch', 'batch'), ask('old', 'grid')];
  const dropped = ask('gone', 'grid', scrolledPast.signal);
  await sleep(150);
  asked.push(ask('new 1', 'grid'), ask('new 2', 'grid'), ask('loupe', 'loupe'));
  scrolledPast.abort();
  await expect(dropped).rejects.toMatchObject({ kind: 'cancelled' });
  busy.resolve();
  await Promise.all(asked);
  expect(order).toEqual(['loupe', 'new 1', 'new 2', 'old', 'batch']);
});

test.skipIf(process.platform === 'win32')('a decoder that hangs costs one file', async () => {
  const { photos } = workspace();
  const { draw } = poolOfOne(3000);
  const good = await makePhoto(join(photos, 'good.jpg'));
  expect(await Promise.all([draw(stuckFile(photos)), draw(good)])).toMatchObject([
    { obstacle: 'stopped', reason: 'Decoding it took over 3 seconds.' },
    { kind: 'drawn' },
  ]);
});

test.skipIf(process.platform === 'win32')('a decoder that dies costs one file', async () => {
  const { photos } = workspace();
  const { draw } = poolOfOne();
  const [stuck, good] = [stuckFile(photos), await makePhoto(join(photos, 'good.jpg'))];
  const results = Promise.all([draw(stuck), draw(good)]);
  // Opening a pipe to write waits until its reader has it open.
  const writer = await open(stuck, 'w');
  onTestFinished(() => writer.close());
  const pid = execFileSync('pgrep', ['-P', String(process.pid), '-f', 'decoder-process']);
  process.kill(Number(pid), 'SIGKILL');
  expect(await results).toMatchObject([
    { obstacle: 'stopped', reason: 'The decoder crashed on it (SIGKILL).' },
    { kind: 'drawn' },
  ]);
});
