import { SvelteMap } from 'svelte/reactivity';
import { facetNames, type FacetValue } from '../../shared/api/browse.ts';
import { fold } from '../../shared/query/folding.ts';
import type { QueryField } from '../../shared/query/syntax.ts';
import { allAlbums, albumLabel } from '../albums/album-list.ts';
import { call } from '../api/client.ts';
import type { KnownValue } from './completion.ts';

function flatten(lines: FacetValue[], above = ''): KnownValue[] {
  return lines.flatMap(({ label, term, count, children }) => [
    { label: above + label, key: fold(label), term, count },
    ...flatten(children, `${above}${label} › `),
  ]);
}

async function load(field: QueryField): Promise<KnownValue[]> {
  if (field === 'album') {
    return allAlbums(await call('albums.list', {})).map((album) => ({
      label: albumLabel(album),
      key: fold(album.name),
      term: album.term,
      count: album.count,
    }));
  }
  const facet = facetNames.find((name) => name === field);
  return facet ? flatten(await call('browse.facet', { query: '', facet })) : [];
}

/** What the library holds of each field, fetched when completion first wants it. */
export class KnownValues {
  readonly #values = new SvelteMap<QueryField, KnownValue[]>();
  readonly #asked = new Set<QueryField>();
  readonly #onFailure: (error: unknown) => void;

  constructor(onFailure: (error: unknown) => void) {
    this.#onFailure = onFailure;
  }

  of(field: QueryField): KnownValue[] {
    if (!this.#asked.has(field)) {
      this.#asked.add(field);
      load(field).then((values) => this.#values.set(field, values), this.#onFailure);
    }
    return this.#values.get(field) ?? [];
  }

  /** The old values serve until the new ones arrive. */
  expire(): void {
    this.#asked.clear();
  }
}
