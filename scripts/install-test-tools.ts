import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from '@playwright/test';
import { findChromium, findProgram } from './programs.ts';

function run(program: string, ...args: string[]): void {
  execFileSync(program, args, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

const hasChromium = () => Boolean(findChromium()) || existsSync(chromium.executablePath());

// Each is a program and its Debian package. Tests that need one are skipped where it is missing.
const missing = ['exiv2', 'ffmpeg'].filter((program) => !findProgram(program));
if (!hasChromium()) missing.push('chromium');

if (missing.length > 0 && process.getuid?.() === 0 && findProgram('apt-get')) {
  console.log(`Installing ${missing.join(', ')}…`);
  run('apt-get', 'update', '-qq');
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...missing);
}

if (!hasChromium()) {
  run(
    process.execPath,
    createRequire(import.meta.url).resolve('@playwright/test/cli'),
    'install',
    'chromium',
  );
}
