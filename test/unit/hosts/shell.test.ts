// What can be shown of the Electron shell without Electron.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { LibraryRelay } from '../../../electron/main/library-relay.ts';
import { menuTemplate } from '../../../electron/main/menu-template.ts';
import { cancellablePicture } from '../../../electron/main/pictures.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { workspace } from '../../support/workspace.ts';

test('calls, events and pictures cross from the library thread', async () => {
  const { photos, libraryFolder } = workspace();
  await makePhoto(join(photos, 'a.jpg'));
  const [events, crashes] = [[], []];
  const relay = new LibraryRelay({
    onEvent: ({ name }) => events.push(name),
    onCrash: (error) => crashes.push(error),
  });
  await relay.open(libraryFolder);
  await relay.call('folders.add', { paths: [photos] });
  const view = { query: '', sort: { by: 'name', descending: false }, from: 0, to: 0 };
  await expect.poll(() => relay.call('browse.range', view), { timeout: 60_000 }).toHaveLength(1);
  const [id] = await relay.call('browse.range', view);

  const picture = () => relay.respond(new Request(`lightkeep://app/media/preview/${id}`));
  await (await picture()).body.cancel();
  expect(await sharp(await (await picture()).bytes()).metadata()).toMatchObject({
    width: 96,
    height: 64,
  });
  expect(await (await relay.respond(new Request('lightkeep://app/'))).text()).toContain(
    '<title>Lightkeep',
  );
  expect(await relay.answer('browse.timeline', { ...view, query: 'rating:(' })).toMatchObject({
    failure: { kind: 'invalid' },
  });
  await expect.poll(() => events).toContain('items');

  await relay.close();
  expect(await relay.answer('settings.get', {})).toMatchObject({
    failure: { message: 'The library is closed.' },
  });
  expect(crashes).toEqual([]);
});

test('a picture that is slow to come is called off by cancelling its body', async () => {
  let signal;
  const response = await cancellablePicture((given) => {
    signal = given;
    return new Promise(() => undefined);
  });
  expect(signal.aborted).toBe(false);
  await response.body.cancel();
  expect(signal.aborted).toBe(true);
});

test.each([
  [200, 'pixels', 'pixels'],
  [204, null, ''],
  [500, 'Something went wrong', ''],
])('a slow answer of %i gives the page the picture, or nothing', async (status, body, seen) => {
  const { promise, resolve } = Promise.withResolvers();
  const response = await cancellablePicture(() => promise);
  resolve(new Response(body, { status }));
  expect([response.headers.get('cache-control'), await response.text()]).toEqual([
    'no-store',
    seen,
  ]);
});

test('a picture that is at hand keeps its own headers', async () => {
  const cached = new Response('pixels', { headers: { 'cache-control': 'immutable' } });
  expect(await cancellablePicture(async () => cached)).toBe(cached);
});

test('a library folder that cannot be written gets one sentence', async () => {
  const { root } = workspace();
  writeFileSync(join(root, 'file'), '');
  const relay = new LibraryRelay({ onEvent() {}, onCrash() {} });
  onTestFinished(() => relay.close());
  await expect(relay.open(join(root, 'file', 'library'))).rejects.toThrow(
    /^The library folder .* cannot be written: [^.]+\.$/,
  );
});

test('the built preload is one CommonJS file that requires only electron', async () => {
  const [required, exposed, sent] = [[], {}, []];
  const electron = {
    contextBridge: { exposeInMainWorld: (name, value) => (exposed[name] = value) },
    ipcRenderer: { invoke: async (...args) => sent.push(args) && { ok: true, value: '/photos' } },
  };
  const source = readFileSync(join(import.meta.dirname, '../../../out/preload/bridge.cjs'), 'utf8');
  runInNewContext(source, { require: (name) => required.push(name) && electron });
  expect(required).toEqual(['electron']);
  expect(await exposed.lightkeep.shell.pickFolder('Add')).toBe('/photos');
  expect(sent).toEqual([['lightkeep:shell', 'pickFolder', ['Add']]]);
});

test.each([
  ['linux', ['File', 'Edit', 'Tools', 'View', 'Help']],
  ['darwin', ['appMenu', 'File', 'Edit', 'Tools', 'View', 'windowMenu', 'Help']],
])(
  "the native menu on %s holds the window's commands and takes no key from the page",
  (platform, menus) => {
    const ran = [];
    const commands = [
      { id: 'help.log', title: 'Open log', group: 'Help' },
      { id: 'keywords.open', title: 'Keywords', group: 'Tools', accelerator: 'CmdOrCtrl+K' },
    ];
    const template = menuTemplate(commands, (id) => ran.push(id), platform);
    expect(template.map((menu) => menu.label ?? menu.role)).toEqual(menus);
    const [entry] = template.find((menu) => menu.label === 'Tools').submenu;
    expect(entry.accelerator === undefined || entry.registerAccelerator === false).toBe(true);
    entry.click();
    expect(ran).toEqual(['keywords.open']);
  },
);
