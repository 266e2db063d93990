import { randomBytes } from 'node:crypto';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { respondWithVideo } from '../../../electron/library/previews/video-response.ts';
import { poseAs } from '../../support/other-system.ts';
import { workspace } from '../../support/workspace.ts';

function video(size) {
  const path = join(workspace().photos, 'clip.mov');
  const content = randomBytes(size);
  writeFileSync(path, content);
  const ask = (headers) =>
    respondWithVideo({ path, format: 'MOV' }, new Request('http://localhost/', { headers }));
  return { path, content, ask };
}

test.each([
  [undefined, 200, null, [0, 1000]],
  ['bytes=10-19', 206, 'bytes 10-19/1000', [10, 20]],
  ['bytes=990-', 206, 'bytes 990-999/1000', [990, 1000]],
  ['bytes=-5', 206, 'bytes 995-999/1000', [995, 1000]],
  ['bytes=900-5000', 206, 'bytes 900-999/1000', [900, 1000]],
  ['bytes=1000-', 416, 'bytes */1000', [0, 0]],
  ['bytes=0-1,500-501', 200, null, [0, 1000]],
  ['nonsense', 200, null, [0, 1000]],
])('the range %s is answered with %i', async (range, status, contentRange, [start, end]) => {
  const { content, ask } = video(1000);
  const response = await ask(range ? { range } : {});
  expect([response.status, response.headers.get('content-range')]).toEqual([status, contentRange]);
  expect(Buffer.from(await response.arrayBuffer())).toEqual(content.subarray(start, end));
});

function isOpen(path) {
  const inodeOf = (name) => statSync(name, { throwIfNoEntry: false })?.ino;
  return readdirSync('/proc/self/fd').some(
    (fd) => inodeOf(`/proc/self/fd/${fd}`) === inodeOf(path),
  );
}

const onLinux = test.runIf(process.platform === 'linux');

onLinux('cancelling a video closes its file', async () => {
  const { path, ask } = video(20_000_000);
  const reader = (await ask({ range: 'bytes=0-' })).body.getReader();
  await reader.read();
  expect(isOpen(path)).toBe(true);
  await reader.cancel();
  await expect.poll(() => isOpen(path)).toBe(false);
});

onLinux('for Windows, a paused video is not held open, and never mixes two versions', async () => {
  const { path, content, ask } = video(5_000_000);
  poseAs('win32');
  const whole = await (await ask({ range: 'bytes=7-' })).bytes();
  expect(content.subarray(7).equals(whole)).toBe(true);

  const reader = (await ask({ range: 'bytes=0-' })).body.getReader();
  await reader.read();
  expect(isOpen(path)).toBe(false);
  writeFileSync(path, randomBytes(5_000_100));
  await expect(reader.read()).rejects.toThrow('changed while it was being played');
});
