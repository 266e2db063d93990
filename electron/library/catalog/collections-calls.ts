import type { collectionsContract } from '../../../shared/api/collections.ts';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { Services } from '../services.ts';
import { savedSearches } from './saved-searches.ts';

export function collectionsCalls(services: Services): Handlers<typeof collectionsContract> {
  const { catalog } = services;
  const { albums } = catalog;
  const searches = savedSearches(services);
  return {
    'albums.list': () => albums.list(),
    'albums.create': ({ name, parentId }) => albums.create(name, parentId),
    'albums.rename': ({ id, name }) => albums.change(id, { name }),
    'albums.move': ({ id, parentId }) => albums.change(id, { parentId }),
    'albums.delete': ({ id }) => albums.delete(id),
    'albums.add': ({ id, selection }) => albums.add(id, selection),
    'albums.remove': ({ id, selection }) => albums.remove(id, selection),
    'albums.holding': ({ selection }) => albums.holding(selection),
    'searches.list': () =>
      searches.list().map((search) => ({ ...search, count: catalog.count(search.query) })),
    'searches.save': ({ name, query, replace = false }) => searches.save(name, query, replace),
    'searches.rename': ({ name, to }) => searches.rename(name, to),
    'searches.delete': ({ name }) => searches.delete(name),
  };
}
