import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { installedElectron } from '../../../electron/cli/electron-binary.ts';
import { spawnLightkeep } from '../../support/command-line.ts';
import { workspace } from '../../support/workspace.ts';

/** Runs `open` with no display and a mirror of our own, until it prints an address. */
async function opened(args, answerDownload) {
  const { libraryFolder, photos, root } = workspace();
  let downloads = 0;
  const mirror = createServer((_request, response) => {
    downloads += 1;
    answerDownload(response);
  });
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => mirror.close().closeAllConnections());
  const env = {
    ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
    npm_config_electron_mirror: '',
    electron_config_cache: root,
    DISPLAY: '',
    WAYLAND_DISPLAY: '',
  };
  const child = spawnLightkeep(libraryFolder, [...args, photos], { env });
  const [stderr, closed] = [text(child.stderr), once(child, 'close')];
  const [url] = await once(createInterface(child.stdout), 'line');
  const { status } = await fetch(url);
  child.kill('SIGTERM');
  const [code] = await closed;
  return { status, code, downloads, stderr: await stderr };
}

const headless = test.skipIf(process.platform !== 'linux' || installedElectron() !== null);

headless.each([
  ['refused', (response) => response.writeHead(404).end()],
  ['never answered', () => undefined],
])(
  "when Electron's download is %s, one line says so and the window is served",
  async (_how, answer) => {
    expect(await opened([], answer)).toMatchObject({
      status: 200,
      code: 0,
      stderr: "Electron's binary cannot be had, so Lightkeep opens in a browser instead.\n",
    });
  },
);

headless('--browser never fetches Electron', async () => {
  const result = await opened(['open', '--browser'], (response) => response.writeHead(404).end());
  expect(result).toEqual({ status: 200, code: 0, downloads: 0, stderr: '' });
});

test('a mistyped command is refused, not opened as a folder', async () => {
  const { code, stderr } = await workspace().lightkeep('keywrods');
  expect([code, stderr]).toEqual([
    2,
    'lightkeep: "keywrods" is neither a folder nor a command; see lightkeep --help.\n',
  ]);
});
