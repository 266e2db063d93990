#!/usr/bin/env node
// The `lightkeep` executable. It must run under Node 20, and hands over to the pinned Node.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const neededMajor = 24;
const entry = new URL('../../out/main/cli.js', import.meta.url);

/** @param {string} message */
function refuse(message) {
  process.stderr.write(`lightkeep: ${message}\n`);
  process.exit(2);
}

/** @param {string} node */
function runUnder(node) {
  if (!existsSync(node)) {
    refuse(
      `it needs Node ${neededMajor}: use that, or install again allowing the script of the package "node".`,
    );
  }
  const child = spawn(node, [fileURLToPath(entry), ...process.argv.slice(2)], { stdio: 'inherit' });
  // A terminal sends Ctrl+C to both processes; passing it on would count as a second one.
  process.on('SIGINT', () => {
    if (!process.stdin.isTTY && !process.stderr.isTTY) child.kill('SIGINT');
  });
  process.on('SIGTERM', () => child.kill('SIGTERM'));
  process.on('SIGHUP', () => child.kill('SIGHUP'));
  child.on('exit', (code) => process.exit(code ?? 1));
}

if (!existsSync(entry)) refuse('this copy is not built yet: run "npm run build".');
if (Number.parseInt(process.versions.node) >= neededMajor) {
  await import(entry.href);
} else {
  const manifest = createRequire(import.meta.url).resolve('node/package.json');
  runUnder(join(dirname(manifest), 'bin', process.platform === 'win32' ? 'node.exe' : 'node'));
}
