// npm run bench -- FOLDER [--only scan,keyword] [--catalogues DIR]
import { execFileSync } from 'node:child_process';
import { existsSync, renameSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { makeTemporaryFolder, removeFolder } from '../support/folders.ts';
import { canMakeVideo } from '../support/large-video.ts';
import { firstScan, growth, keywording, manyFiles, thumbnails } from './files.ts';
import { measureJournal } from './journal.ts';
import { measureLargePlan } from './large-plan.ts';
import { measureClusters } from './map.ts';
import { measureQueries } from './queries.ts';
import { measureRenames } from './renames.ts';
import { figure, printBelow, printHeading, printRow } from './report.ts';
import { buildSyntheticCatalog } from './synthetic-catalog.ts';
import { measureTrackLoading } from './tracks.ts';
import { browsing, firstMinute, mapping } from './window.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, catalogues: { type: 'string' } },
});

/** Building a million items takes minutes, so `--catalogues` keeps them for the next run. */
async function synthetic(root, size) {
  const library = join(values.catalogues ?? root, String(size));
  if (existsSync(library)) return library;
  // A build that was cut short must not pass for a whole one.
  removeFolder(`${library}.part`);
  await buildSyntheticCatalog(`${library}.part`, size);
  renameSync(`${library}.part`, library);
  return library;
}

async function queries(library, limits) {
  const { items, queryMs, facetsMs } = await measureQueries(library);
  printBelow(
    `Query to first page with month counts, p95, ${figure(items)} items`,
    limits.query,
    'ms',
    queryMs.p95,
  );
  printBelow(
    `All facet counts of a query, p95, ${figure(items)} items`,
    limits.facets,
    'ms',
    facetsMs.p95,
  );
}

/** In a process of its own, whose peak memory is the edit's alone. */
function video() {
  const work = 'Memory for a keyword on a 2 GB video, and its undo';
  if (!canMakeVideo || process.platform !== 'linux') {
    return printRow(work, '', 'not run: needs Linux and ffmpeg', null);
  }
  const output = execFileSync(process.execPath, [join(import.meta.dirname, 'video-edit.ts')]);
  const { peakMegabytes, seconds, undoSeconds } = JSON.parse(output.toString());
  printBelow(work, 500, 'MB', peakMegabytes, ` (${figure(seconds)} and ${figure(undoSeconds)} s)`);
}

const parts = {
  scan: firstScan,
  thumbnails,
  keyword: keywording,
  async journal(place) {
    const share = await measureJournal(place);
    printBelow("Journal of a keyword batch, against the photos' size", 3, '%', share * 100);
  },
  video,
  window: firstMinute,
  queries: async ({ root }) => queries(await synthetic(root, 100_000), { query: 30, facets: 100 }),
  async million({ root }) {
    const library = await synthetic(root, 1_000_000);
    await queries(library, { query: 200, facets: 1000 });
    await browsing(library);
    const { longestStallMs, usualStallMs, itemsPerSecond } = await measureLargePlan(library);
    const stalls = `${figure(usualStallMs)} ms (p95), at most ${figure(longestStallMs)}`;
    const measured = `${stalls}; ${figure(itemsPerSecond)} items planned a second`;
    printRow('Wait for browsing while a batch on 1,000,000 is previewed', '', measured, null);
  },
  async renames() {
    const { plan, apply } = await measureRenames();
    printBelow('Planning 10,000 renames', 1, 's', plan.seconds);
    printBelow('Applying them', 15, 's', apply.seconds);
  },
  async geo({ root, library }) {
    const { seconds, peakMegabytes } = measureTrackLoading(root);
    printBelow('Loading a GPX track of 1,000,000 points', 10, 's', seconds);
    printBelow('Memory for that track', 500, 'MB', peakMegabytes);
    const { medianMs, firstMs } = await measureClusters(root);
    printRow(
      'Map clusters of 100,000 positions, for one view',
      '',
      `${figure(medianMs)} ms (the first ${figure(firstMs)})`,
      null,
    );
    await mapping(library);
  },
  growth,
  rescan: manyFiles,
};

const [source] = positionals;
const chosen = values.only?.split(',') ?? Object.keys(parts);
if (!source || !chosen.every((name) => Object.hasOwn(parts, name))) {
  console.error(
    `Usage: npm run bench -- FOLDER_OF_JPEGS [--only ${Object.keys(parts)}] [--catalogues DIR]`,
  );
  process.exit(2);
}

console.log(
  `${availableParallelism()} × ${cpus()[0].model}, ${figure(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
);
printHeading();
for (const name of chosen) {
  const root = makeTemporaryFolder();
  try {
    await parts[name]({
      source: resolve(source),
      root,
      photos: join(root, 'photos'),
      library: join(root, 'library'),
    });
  } catch (error) {
    // One part's fault should not cost the rest of a long run.
    console.error(`The part "${name}" failed:`, error);
    process.exitCode = 1;
  } finally {
    removeFolder(root);
  }
}
