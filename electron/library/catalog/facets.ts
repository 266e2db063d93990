import { basename, sep } from 'node:path';
import type { FacetName, FacetValue } from '../../../shared/api/browse.ts';
import { colourLabels, flags } from '../../../shared/item.ts';
import { fold } from '../../../shared/query/folding.ts';
import { termFor } from '../../../shared/query/terms.ts';
import { prefixOf } from '../scan/paths.ts';
import type { IdSet } from './id-set.ts';
import type { ItemIndex } from './item-index.ts';
import type { Posting } from './postings.ts';

type Line = Pick<FacetValue, 'label' | 'value'>;

interface Branch extends Line {
  /** The items of its own value and of every value below it. */
  lists: Uint32Array[];
  /** The result's items in those lists, each as often as it comes. */
  hits: number;
  children: Map<string, Branch>;
}

interface FacetShape {
  /** The lines from the top of the tree down to a stored value. */
  linesOf: (value: string) => Line[];
  termOf: (value: string) => string;
  compare?: (a: Line, b: Line) => number;
}

const collator = new Intl.Collator('en', { numeric: true });
const byLabel = (a: Line, b: Line) => collator.compare(a.label, b.label);
const highestFirst = (a: Line, b: Line) => (a.value < b.value ? 1 : -1);
const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);
const monthName = new Intl.DateTimeFormat('en', { month: 'long', timeZone: 'UTC' });

function pathLines(path: string): Line[] {
  const levels = path.split('|');
  return levels.map((label, at) => ({ label, value: levels.slice(0, at + 1).join('|') }));
}

function choices(field: 'kind' | 'label' | 'flag', order: readonly string[]): FacetShape {
  return {
    linesOf: (value) => [{ label: value === 'raw' ? 'RAW' : capitalised(value), value }],
    termOf: (value) => termFor(field, value),
    compare: (a, b) => order.indexOf(a.value) - order.indexOf(b.value),
  };
}

function folderShape(index: ItemIndex): FacetShape {
  const directories = new Map(index.directories().map((one) => [String(one.id), one]));
  function linesOf(id: string): Line[] {
    const directory = directories.get(id);
    if (!directory) return [];
    let value = directory.folder;
    const lines = [{ label: basename(value) || value, value }];
    for (const label of directory.path.slice(value.length).split(sep).filter(Boolean)) {
      value = prefixOf(value) + label;
      lines.push({ label, value });
    }
    return lines;
  }
  return { linesOf, termOf: (path) => termFor('folder', path) };
}

/** `keyword:Italy` would also find `Places|Italy`, so such a top-level keyword gets an exact term. */
function keywordShape(postings: Posting[]): FacetShape {
  const lowerLevels = new Set(postings.flatMap(({ value }) => fold(value).split('|').slice(1)));
  const isAmbiguous = (path: string) => lowerLevels.has(fold(path).split('|')[0] ?? '');
  return {
    linesOf: pathLines,
    termOf: (path) => termFor('keyword', path, { exact: isAmbiguous(path) }),
  };
}

function shapeOf(facet: FacetName, index: ItemIndex, postings: Posting[]): FacetShape {
  const exactTerm = (value: string) => termFor(facet, value, { exact: true });
  switch (facet) {
    case 'folder':
      return folderShape(index);
    case 'keyword':
      return keywordShape(postings);
    case 'place':
      return { linesOf: pathLines, termOf: exactTerm };
    case 'person':
    case 'camera':
    case 'lens':
      return { linesOf: (value) => [{ label: value, value }], termOf: exactTerm };
    case 'date':
      return {
        linesOf: (month) => [
          { label: month.slice(0, 4), value: month.slice(0, 4) },
          { label: monthName.format(Date.UTC(2000, Number(month.slice(5)) - 1)), value: month },
        ],
        termOf: (value) => termFor('date', value),
        compare: highestFirst,
      };
    case 'rating': {
      const labelOf = (stars: string) => ({ 0: 'Unrated', 1: '1 star' })[stars] ?? `${stars} stars`;
      return {
        linesOf: (value) => [{ label: labelOf(value), value }],
        termOf: (value) => termFor('rating', value),
        compare: highestFirst,
      };
    }
    case 'kind':
      return choices('kind', ['photo', 'raw', 'video']);
    case 'label':
      return choices('label', colourLabels);
    case 'flag':
      return choices('flag', flags);
  }
}

/** Counts the items in a branch, each once however many of its lists hold it. */
function distinctCounter(items: IdSet, highestId: number): (branch: Branch) => number {
  const lastSeen = new Uint32Array(highestId + 1);
  let round = 0;
  return ({ lists, hits }) => {
    if (lists.length === 1) return hits;
    let count = 0;
    round++;
    for (const ids of lists) {
      for (let at = 0; at < ids.length; at++) {
        const id = ids[at] ?? 0;
        if (lastSeen[id] !== round && items.has(id)) count++;
        lastSeen[id] = round;
      }
    }
    return count;
  };
}

/** The values of one facet that `items` have, with their counts. Call it inside `index.read`. */
export function countFacet(index: ItemIndex, facet: FacetName, items: IdSet): FacetValue[] {
  const attribute = facet === 'folder' ? 'directory' : facet === 'date' ? 'month' : facet;
  const postings = index.postings.all(attribute);
  const { linesOf, termOf, compare = byLabel } = shapeOf(facet, index, postings);
  const top = new Map<string, Branch>();
  for (const { value, ids } of postings) {
    const hits = items.countOf(ids);
    let level = top;
    for (const { label, value: key } of hits > 0 ? linesOf(value) : []) {
      let branch = level.get(key);
      if (!branch) {
        branch = { label, value: key, lists: [], hits: 0, children: new Map() };
        level.set(key, branch);
      }
      branch.lists.push(ids);
      branch.hits += hits;
      level = branch.children;
    }
  }

  // Only with keywords and places can an item have two values in one branch.
  const countOf =
    facet === 'keyword' || facet === 'place'
      ? distinctCounter(items, index.state.highestId)
      : ({ hits }: Branch) => hits;
  const finish = (level: Map<string, Branch>): FacetValue[] =>
    [...level.values()].sort(compare).map((branch) => ({
      label: branch.label,
      value: branch.value,
      term: termOf(branch.value),
      count: countOf(branch),
      children: finish(branch.children),
    }));
  return finish(top);
}
