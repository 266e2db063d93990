// Runs before anything is installed, under whichever Node the computer has.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @type {{ packages: Record<string, { version: string, optional?: boolean }> }} */
const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));

/** @param {string} folder */
function installedVersion(folder) {
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : null;
}

const outdated = Object.entries(lock.packages).some(
  ([folder, { version, optional }]) =>
    folder !== '' && !optional && installedVersion(folder) !== version,
);

if (outdated) {
  console.log('Installing dependencies…');
  // The packages ask for a newer Node than this one, and get it: it is one of them.
  const { status } = spawnSync('npm ci --no-audit --no-fund --loglevel=error', {
    stdio: 'inherit',
    shell: true,
  });
  process.exit(status ?? 1);
}
