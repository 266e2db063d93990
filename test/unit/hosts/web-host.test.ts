import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { startWebHost } from '../../../electron/web/web-host.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { found, workspace } from '../../support/workspace.ts';

async function served() {
  const space = workspace();
  await makePhoto(join(space.photos, 'a.jpg'));
  const library = await space.scanned();
  const host = await startWebHost(library, 0);
  onTestFinished(() => host.close());
  const { port, search } = new URL(host.url);

  /** Unlike fetch, this sends the path and the Host header exactly as given. */
  async function send(path, { body, ...headers } = {}) {
    const method = body === undefined ? 'GET' : 'POST';
    const [response] = await once(
      request({ host: '127.0.0.1', port, path, method, headers }).end(body),
      'response',
    );
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const [setCookie] = (await send(`/${search}`)).headers['set-cookie'];
  return { ...space, library, port, send, setCookie, cookie: setCookie.split(';')[0] };
}

test('the token is exchanged for a same-site cookie, which opens the page and the API', async () => {
  const { send, cookie, setCookie } = await served();
  expect(setCookie).toMatch(/HttpOnly; SameSite=Strict/);
  const page = await send('/', { cookie });
  expect(page.status).toBe(200);
  expect(page.headers['content-security-policy']).toContain("default-src 'none'");
  const answer = await send('/api/settings.get', { cookie, body: '{}' });
  expect(JSON.parse(answer.body)).toMatchObject({ ok: true, value: { theme: 'system' } });
});

test('without the token nothing is served', async () => {
  const { send, library, port } = await served();
  const paths = ['/', '/?token=wrong', '/events', `/media/thumbnail/${found(library)[0].id}`];
  for (const path of paths) {
    expect((await send(path)).status, path).toBe(401);
    expect((await send(path, { cookie: `lightkeep-${port}=wrong` })).status, path).toBe(401);
  }
  expect((await send('/api/settings.set', { body: '{"theme":"light"}' })).status).toBe(401);
  expect(library.services.settings.get().theme).toBe('system');
});

test('a foreign Host or Origin is refused even with the cookie', async () => {
  const { send, cookie, port } = await served();
  const foreign = [
    { host: `photos.example:${port}` },
    { host: `127.0.0.1.example:${port}` },
    { origin: 'http://photos.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'image' },
  ];
  for (const headers of foreign) {
    const { status } = await send('/api/settings.get', { cookie, body: '{}', ...headers });
    expect(status, JSON.stringify(headers)).toBe(403);
  }
  const tunnel = { host: 'localhost:9000', origin: 'http://localhost:9000' };
  expect((await send('/api/settings.get', { cookie, body: '{}', ...tunnel })).status).toBe(200);
});

test('no address reaches a file outside the library', async () => {
  const { send, cookie, root } = await served();
  const secret = join(root, 'secret.txt');
  writeFileSync(secret, 'not for the page');
  const climb = '../'.repeat(12);
  const targets = [
    secret,
    climb + secret,
    encodeURIComponent(climb + secret),
    '..%2f..%2f..%2fpackage.json',
  ];
  for (const prefix of ['/', '/assets/', '/media/full/', '/media/video/', '/plans/1/', '/tiles/']) {
    for (const target of targets) {
      const { status, body } = await send(prefix + target, { cookie });
      expect([400, 403, 404], prefix + target).toContain(status);
      expect(body).not.toContain('not for the page');
    }
  }
});

test('a wrong call is answered with a failure that names the cause', async () => {
  const { send, cookie } = await served();
  const failureOf = async (name, body) =>
    JSON.parse((await send(`/api/${name}`, { cookie, body })).body).failure;
  expect(await failureOf('constructor', '{}')).toMatchObject({ kind: 'not-found' });
  expect(await failureOf('settings.set', '{')).toMatchObject({
    kind: 'invalid',
    message: 'The body of the call is not JSON.',
  });
  expect((await failureOf('settings.set', '{"theme":"pink"}')).message).toMatch(/^theme: /);
});

test('an upload lands in the scratch folder, whatever its name', async () => {
  const { send, cookie, library } = await served();
  const { value } = JSON.parse(
    (await send(`/uploads?name=${encodeURIComponent('../../walk.gpx')}`, { cookie, body: 'track' }))
      .body,
  );
  expect(value.startsWith(library.services.scratch)).toBe(true);
  expect(value).toMatch(/walk\.gpx$/);
  expect(readFileSync(value, 'utf8')).toBe('track');
});

test('the folder picker lists folders, and no files', async () => {
  const { library, photos } = await served();
  for (const name of ['Trip 10', 'Trip 9', '.hidden']) mkdirSync(join(photos, name));
  const { directories } = await library.call('disk.list', { path: photos });
  expect(directories.map(({ name }) => name)).toEqual(['Trip 9', 'Trip 10']);
});

test('a taken port gets one sentence', async () => {
  const { port, lightkeep } = await served();
  expect(await lightkeep('serve', '--port', port)).toEqual({
    code: 2,
    stdout: '',
    stderr: `lightkeep: Port ${port} cannot be opened: another program is using it; choose another with --port.\n`,
  });
});
