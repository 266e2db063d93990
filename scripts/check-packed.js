import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const onWindows = process.platform === 'win32';

/** Most packages are loaded only when they are needed, so running a command proves too little. */
function importsOf(/** @type {string} */ app) {
  const { dependencies } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  const programsOnly = onWindows ? ['node', '@napi-rs/xattr'] : ['node'];
  const names = Object.keys(dependencies).filter((name) => !programsOnly.includes(name));
  return names.map((name) => `await import('${name}');`).join('');
}

/** @param {string} root */
function check(root) {
  const [app, photos] = [join(root, 'app'), join(root, 'photos')];
  const program = join(app, 'node_modules/node/bin', onWindows ? 'node.exe' : 'node');
  const node = (/** @type {string[]} */ ...args) =>
    execFileSync(program, args, { cwd: app, encoding: 'utf8' });
  const lightkeep = (/** @type {string[]} */ ...args) =>
    node('out/main/cli.js', '--library', join(root, 'library'), ...args);

  node('--input-type=module', '--eval', importsOf(app));
  const [original, photo] = [join(app, 'resources/icon.png'), join(photos, 'icon.png')];
  mkdirSync(photos);
  copyFileSync(original, photo);
  assert.match(lightkeep('scan', '--previews', photos), /1 read\.\s+Drew 1 thumbnail/);
  lightkeep('keywords', '', '--add', 'Packed', '--apply');
  assert.match(lightkeep('show', photo), /Packed/);
  lightkeep('undo');
  assert.deepEqual(readFileSync(photo), readFileSync(original));
}

/**
 * Fails the packaging unless the packed app's own Node, native modules and ExifTool can scan, draw,
 * edit and restore a picture: the app's icon.
 *
 * @param {import('electron-builder').AfterPackContext} context
 */
export default function checkPacked({ appOutDir, packager }) {
  const root = mkdtempSync(join(tmpdir(), 'lightkeep-packed-'));
  try {
    // Inside the checkout, a package that was left out would be found in its node_modules.
    cpSync(join(packager.getResourcesDir(appOutDir), 'app'), join(root, 'app'), {
      recursive: true,
    });
    check(root);
  } finally {
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }
}
