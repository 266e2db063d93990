import { z } from 'zod';
import { Failure } from '../../../shared/failure.ts';
import { fold } from '../../../shared/query/folding.ts';
import { parseQuery } from '../../../shared/query/parser.ts';
import { withAlbumMoved } from '../../../shared/query/terms.ts';
import type { Foundation } from '../services.ts';
import { savedList } from '../storage/saved-list.ts';
import { collectionName } from './collection-name.ts';

export function savedSearches(services: Foundation) {
  const saved = savedList(services, 'search', z.object({ query: z.string() }));
  const list = () => saved.list().map(({ name, value }) => ({ name, query: value.query }));
  const namesake = (name: string) => list().find((search) => fold(search.name) === fold(name));

  /** `replaced` names the search that gives way, if any. */
  const store = services.user.transaction((name: string, query: string, replaced?: string) => {
    const other = namesake(name);
    if (other && other.name !== replaced) {
      throw new Failure('invalid', `There is already a saved search named "${other.name}".`);
    }
    if (replaced !== undefined) saved.delete(replaced);
    saved.save(name, { query });
  });

  return {
    list,
    save(typed: string, query: string, replace: boolean): void {
      parseQuery(query);
      const name = collectionName(typed);
      store.immediate(name, query.trim(), replace ? namesake(name)?.name : undefined);
    },
    rename(name: string, to: string): void {
      const search = saved.find(name);
      if (!search) throw new Failure('not-found', `There is no saved search named "${name}".`);
      store.immediate(collectionName(to), search.query, name);
    },
    delete: (name: string) => saved.delete(name),
    albumMoved(from: string, to: string): void {
      for (const { name, query } of list()) {
        const followed = withAlbumMoved(query, from, to);
        if (followed !== query) saved.save(name, { query: followed });
      }
    },
  };
}
