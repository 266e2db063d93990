import { openLibrary, type Library } from '../../electron/library/library.ts';
import { facetNames, sortSchema, type Sort } from '../../shared/api/browse.ts';

/** For a library made by `buildSyntheticCatalog`; from a few matches to nearly all. */
export const queryMix = [
  '',
  'family',
  'sun',
  'img_01',
  'beach sunset',
  'keyword:family',
  'keyword:Nature',
  'keyword:"Events|beach" rating:>=3',
  'date:2019',
  'date:2012-06..2019-08-15',
  'camera:canon',
  'camera:iphone kind:video',
  'lens:50mm iso:>800',
  'place:Italy',
  'place:Berlin date:2020..',
  'near:41.9,12.5,10km',
  '-keyword:family',
  '-camera:apple no:gps',
  '(dog OR cat) -has:people',
  'folder:2015 -garden',
];

const newestFirst: Sort = { by: 'date', descending: true };
const tilesOnScreen = 100;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function spread(times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1] ?? NaN;
  return { median: at(0.5), p95: at(0.95), max: at(1) };
}

/** The month counts, and then pages until a screen is full. */
async function firstScreen({ call }: Library, query: string, sort = newestFirst): Promise<void> {
  const { sections } = await call('browse.timeline', { query, sort });
  let limit = tilesOnScreen;
  for (const { key: section } of sections) {
    if (limit === 0) return;
    limit -= (await call('browse.page', { query, sort, section, offset: 0, limit })).length;
  }
}

/** A new revision empties every cache of the catalogue, as any edit does. */
function forgetResults({ services }: Library): void {
  services.db.exec('UPDATE catalog_state SET revision = revision + 1');
}

async function measureOpened(library: Library, rounds: number) {
  const { call } = library;
  const cold = (work: () => Promise<unknown>) => {
    forgetResults(library);
    return timed(work);
  };
  const allFacets = (query: string) =>
    Promise.all(facetNames.map((facet) => call('browse.facet', { query, facet })));

  const byQuery = new Map(queryMix.map((query): [string, number[]] => [query, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [query, times] of byQuery) times.push(await cold(() => firstScreen(library, query)));
  }

  const firstFacetsMs = await cold(() => allFacets(''));
  const facetTimes = [];
  for (const query of queryMix) facetTimes.push(await cold(() => allFacets(query)));

  const lastPageMs: Record<string, number> = {};
  for (const by of sortSchema.shape.by.options) {
    lastPageMs[by] = await cold(async () => {
      const view = { query: '', sort: { by, descending: false } };
      const { key = '', count = 0 } = (await call('browse.timeline', view)).sections.at(-1) ?? {};
      const offset = Math.max(0, count - tilesOnScreen);
      await call('browse.page', { ...view, section: key, offset, limit: tilesOnScreen });
    });
  }

  return {
    /** From a query to the month counts and a screen of tiles, with nothing cached. */
    queryMs: spread([...byQuery.values()].flat()),
    medianMsByQuery: Object.fromEntries(
      [...byQuery].map(([query, ms]) => [query, spread(ms).median]),
    ),
    /** All the facets of one query together. */
    facetsMs: spread(facetTimes),
    /** The same, with the start of their thread. */
    firstFacetsMs,
    lastPageMs,
    selectAllSummaryMs: await cold(() => call('items.summary', { selection: { query: '' } })),
  };
}

/** Times browsing in a library that `buildSyntheticCatalog` made. */
export async function measureQueries(libraryFolder: string, rounds = 5) {
  const start = performance.now();
  const library = await openLibrary(libraryFolder);
  try {
    await firstScreen(library, '');
    const openToFirstScreenMs = performance.now() - start;
    const figures = await measureOpened(library, rounds);
    const items = library.services.catalog.count('');
    const peakMegabytes = process.resourceUsage().maxRSS / 1024;
    return { items, openToFirstScreenMs, ...figures, peakMegabytes };
  } finally {
    await library.close();
  }
}

if (import.meta.main) {
  const [libraryFolder, rounds = 5] = process.argv.slice(2);
  if (!libraryFolder) throw new Error('Usage: queries.ts LIBRARY [ROUNDS]');
  const rounded = (_key: string, value: unknown) =>
    typeof value === 'number' ? Number(value.toFixed(1)) : value;
  console.log(JSON.stringify(await measureQueries(libraryFolder, Number(rounds)), rounded, 2));
}
