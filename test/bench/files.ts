// Work on real files, each against its peer.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../../scripts/programs.ts';
import { removeFolder } from '../support/folders.ts';
import { exiftoolCommand } from '../support/plain-exiftool.ts';
import { loadModels, multiply, smallModels } from './photo-sets.ts';
import { lightkeep, median, timeProgram } from './processes.ts';
import { figure, printBelow, printRatio, printRow } from './report.ts';

const manyFileCount = 100_000;

/** A benchmark that did less than its work must not count. */
function expectItems(library, query, count) {
  const [node, ...args] = lightkeep(library, 'find', query);
  const found = execFileSync(node, args, { encoding: 'utf8', maxBuffer: 2 ** 30 })
    .trim()
    .split('\n').length;
  if (found !== count) throw new Error(`"${query}" finds ${found} items, not ${count}.`);
}

/** A computer's speed drifts, so each round times both sides, and the middle ratio counts. */
async function middleRound(round) {
  const rounds = [await round(), await round(), await round()];
  return rounds.sort((a, b) => a.theirs / a.ours - b.theirs / b.ours)[1];
}

export async function firstScan({ source, photos, library }) {
  const count = 2000;
  multiply(await loadModels(source), photos, count);
  const seconds = await middleRound(async () => {
    removeFolder(library);
    const { seconds: theirs } = await timeProgram([...exiftoolCommand, '-j', '-r', photos]);
    const { seconds: ours } = await timeProgram(lightkeep(library, 'scan', photos));
    expectItems(library, '-is:unreadable', count);
    return { ours, theirs };
  });
  const work = 'First scan, 2,000 full-size JPEGs';
  printRatio(work, { least: 3.5, peer: '`exiftool -j -r`', count, ...seconds });
}

export async function thumbnails({ source, photos, library, root }) {
  const [work, count] = ['Thumbnails, 512 px', 600];
  if (!findProgram('vipsthumbnail'))
    return printRow(work, '', 'not run: install vipsthumbnail', null);
  const paths = multiply(await loadModels(source), photos, count);
  await timeProgram(lightkeep(library, 'scan', photos));
  mkdirSync(join(root, 'vips'));
  const peer = [
    'vipsthumbnail',
    '--size',
    '512',
    '-o',
    join(root, 'vips', '%s.jpg[Q=80,strip]'),
    ...paths,
  ];
  const { seconds: theirs } = await timeProgram(peer);
  const { seconds: ours } = await timeProgram(lightkeep(library, 'scan', '--previews'), {
    saying: `Drew ${count} thumbnails.`,
  });
  printRatio(work, { least: 1.4, peer: '`vipsthumbnail`', count, ours, theirs });
}

export async function keywording({ source, photos, library }) {
  const [models, count] = [await loadModels(source), 1000];
  const peer = [...exiftoolCommand, '-m', '-overwrite_original', '-XMP-dc:Subject+=Bench'];
  function startAfresh() {
    for (const folder of [photos, library]) removeFolder(folder);
    multiply(models, photos, count);
  }
  const seconds = await middleRound(async () => {
    startAfresh();
    const { seconds: theirs } = await timeProgram([...peer, '-r', photos]);
    startAfresh();
    await timeProgram(lightkeep(library, 'scan', photos));
    const { seconds: ours } = await timeProgram(
      lightkeep(library, 'keywords', '', '--add', 'Bench', '--apply'),
    );
    expectItems(library, 'keyword:Bench', count);
    return { ours, theirs };
  });
  const work = 'A keyword on 1,000 JPEGs, verified, flushed and journalled';
  printRatio(work, { least: 0.6, peer: '`exiftool -overwrite_original`', count, ...seconds });
}

function photosOpened(command, root) {
  if (!findProgram('strace')) return null;
  const trace = join(root, 'trace');
  execFileSync(
    'strace',
    ['-f', '--seccomp-bpf', '-e', 'trace=open,openat', '-o', trace, ...command],
    { stdio: 'ignore' },
  );
  return readFileSync(trace, 'utf8').match(/IMG_\d+\.jpg/g)?.length ?? 0;
}

async function rescan({ photos, library, root }) {
  const [ours, theirs] = [[], []];
  for (let round = 0; round < 5; round++) {
    theirs.push((await timeProgram(['find', photos, '-printf', '%s %T@\n'])).seconds);
    ours.push((await timeProgram(lightkeep(library, 'scan'), { saying: ': 0 read.' })).seconds);
  }
  const ratio = median(ours) / median(theirs);
  const times = `${figure(median(ours))} s against ${figure(median(theirs))} s`;
  printRow(
    'Rescan, 100,000 unchanged files',
    "≤ 5 × `find -printf '%s %T@'`",
    `${figure(ratio)} × (${times})`,
    ratio <= 5,
  );
  const opened = photosOpened(lightkeep(library, 'scan'), root);
  printRow(
    'Photos opened by that rescan',
    'none',
    opened ?? 'not run: install strace',
    opened === null ? null : opened === 0,
  );
}

async function scanAfresh({ photos, library }, models, count) {
  for (const folder of [photos, library]) removeFolder(folder);
  multiply(models, photos, count);
  const figures = await timeProgram(lightkeep(library, 'scan', photos), { memory: true });
  expectItems(library, '-is:unreadable', count);
  return { ...figures, msPerFile: (figures.seconds * 1000) / count };
}

/** At full size these would take 45 GB, so they keep their metadata around a small picture. */
export async function growth(place) {
  const models = await loadModels(place.source, { light: true });
  const few = await scanAfresh(place, models, 2000);
  const many = await scanAfresh(place, models, 20_000);
  printRow(
    'Scan time per file, at 2,000 and at 20,000 files',
    'holds',
    `${figure(few.msPerFile)} and ${figure(many.msPerFile)} ms`,
    many.msPerFile <= few.msPerFile * 1.1,
  );
}

/** These files hold only a date and a camera: with real metadata their scan would take far longer. */
export async function manyFiles(place) {
  const { megabytes } = await scanAfresh(place, await smallModels(place.root), manyFileCount);
  printBelow('Memory, scanning 100,000 small files', 600, 'MB', megabytes);
  await rescan(place);
}
