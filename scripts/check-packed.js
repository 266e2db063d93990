import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Fails the packaging unless the packed app's own Node, native modules and ExifTool can scan and
 * draw a picture: the app's icon.
 *
 * @param {import('electron-builder').AfterPackContext} context
 */
export default function checkPacked({ appOutDir, packager }) {
  const app = join(packager.getResourcesDir(appOutDir), 'app');
  const node = join(
    app,
    'node_modules/node/bin',
    process.platform === 'win32' ? 'node.exe' : 'node',
  );
  const library = mkdtempSync(join(tmpdir(), 'lightkeep-packed-'));
  try {
    const scan = ['--library', library, 'scan', '--previews', join(app, 'resources')];
    execFileSync(node, [join(app, 'out/main/cli.js'), ...scan], { stdio: 'inherit' });
  } finally {
    rmSync(library, { recursive: true, force: true });
  }
}
