// Installs Lightkeep as a user would, from the `npm pack` tarball and from a git URL, and uses each
// copy. Run it with the computer's own Node: `node scripts/check-install.js`.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'lightkeep-install-'));

/** @param {string[]} args */
function npm(...args) {
  return execFileSync('npm', [...args, '--loglevel=error'], { cwd: checkout, encoding: 'utf8' });
}

/** @param {string} program @param {string[]} library */
async function checkWindow(program, library) {
  const server = spawn(program, [...library, 'serve'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [url] = await once(createInterface(server.stdout), 'line');
    const headers = { cookie: (await fetch(url)).headers.get('set-cookie')?.split(';')[0] ?? '' };
    const page = await (await fetch(new URL('/', url), { headers })).text();
    const script = /src="([^"]+\.js)"/.exec(page)?.[1] ?? assert.fail('The page has no script.');
    assert.equal((await fetch(new URL(script, url), { headers })).status, 200);
    assert.equal((await fetch(new URL('/media/thumbnail/1', url), { headers })).status, 200);
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

/** @param {string} name @param {string} source */
async function check(name, source) {
  const [prefix, photos] = [join(root, name), join(root, `${name}-photos`)];
  npm('install', '--prefix', prefix, source);
  const program = join(prefix, 'node_modules/.bin/lightkeep');
  const library = ['--library', join(root, `${name}-library`)];
  /** @param {string[]} args */
  const lightkeep = (...args) =>
    execFileSync(program, [...library, ...args], { cwd: root, encoding: 'utf8' });

  const [original, photo] = [join(checkout, 'resources/icon.png'), join(photos, 'icon.png')];
  mkdirSync(photos);
  copyFileSync(original, photo);
  lightkeep('scan', '--previews', photos);
  lightkeep('keywords', '', '--add', 'Installed', '--apply');
  assert.match(lightkeep('show', photo), /Installed/);
  lightkeep('undo');
  assert.deepEqual(readFileSync(photo), readFileSync(original));
  await checkWindow(program, library);
  console.log(
    `From the ${name}, under Node ${process.versions.node}: scans, edits, undoes and serves.`,
  );
}

try {
  const tarball = npm('pack', '--pack-destination', root).trim().split('\n').at(-1) ?? '';
  await check('tarball', join(root, tarball));
  await check('repository', `git+${pathToFileURL(checkout).href}`);
} finally {
  rmSync(root, { recursive: true, force: true });
}
