import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { makePhoto } from '../support/fixtures.ts';
import { workspace } from '../support/workspace.ts';

const project = join(import.meta.dirname, '../..');
const references = readdirSync(join(project, 'docs')).filter(
  (name) => name.endsWith('.md') && name !== 'guide.md',
);
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'docs/guide.md',
  ...references.map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(project, page), 'utf8');

test('every link and picture in the docs leads to a file', () => {
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(project, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});

/** The sample library, with the other files that the examples name. */
async function examplesPlace() {
  const { root, libraryFolder, open } = workspace();
  const library = await open();
  const { path: sample } = await library.call('sample.create', {});
  await library.call('presets.save', { name: 'Mine', values: { copyright: 'Mine' } });
  await library.close();
  copyFileSync(join(sample, '2025/Dolomites/Walk 2025-09-13.gpx'), join(sample, 'hike.gpx'));
  await makePhoto(join(root, 'media/card/new.jpg'), { taken: '2019:11:20 14:03:07' });
  cpSync(join(root, 'media/card'), join(root, 'mnt/archive'), { recursive: true });
  mkdirSync(join(root, 'Pictures'));
  return { root, sample, env: { ...process.env, HOME: root, LIGHTKEEP_LIBRARY: libraryFolder } };
}

test.skipIf(process.platform === 'win32')(
  'every command that the docs show succeeds, and each of the guide does something',
  { timeout: 300_000 },
  async () => {
    const { root, sample, env } = await examplesPlace();
    const definition = `lightkeep() { "${process.execPath}" "${join(project, 'out/main/cli.js')}" "$@"; }`;
    const lines = pages.flatMap((page) =>
      (textOf(page).match(/^lightkeep .*/gm) ?? []).map((line) => ({ page, line })),
    );
    expect(lines.length).toBeGreaterThan(20);
    for (const { page, line } of lines) {
      const script = `${definition}; ${line.replace(/ \/(mnt|media)\//g, ` ${root}/$1/`)}`;
      const { status, stdout, stderr } = spawnSync('sh', ['-c', script], {
        cwd: sample,
        env,
        encoding: 'utf8',
      });
      expect({ status, stderr }, line).toMatchObject({ status: 0 });
      if (page === 'docs/guide.md') expect(stdout, line).not.toMatch(/^$|Nothing to change/);
    }
  },
);
