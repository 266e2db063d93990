import type { Handlers } from '../../../shared/api/declaration.ts';
import {
  healthQueries,
  healthTasks,
  type Health,
  type healthContract,
} from '../../../shared/api/health.ts';
import type { Services } from '../services.ts';
import { likenessTable } from './duplicates/likeness-table.ts';
import { checksumTable } from './verify/checksum-table.ts';
import { changedFiles, verify } from './verify/verification.ts';

/** Work that callers share while it runs. */
class Shared<Outcome> {
  #running: Promise<Outcome> | null = null;

  join(start: () => Promise<Outcome>): Promise<Outcome> {
    return (this.#running ??= start().finally(() => (this.#running = null)));
  }
}

function summaryOf(services: Services): Health {
  const { catalog, scanner, previews, user } = services;
  const count = (name: keyof Health['counts']) => catalog.count(healthQueries[name]);
  const lastVerification = user.prepare<[], NonNullable<Health['verified']>>(
    'SELECT finished, files FROM verifications ORDER BY rowid DESC LIMIT 1',
  );
  return {
    total: catalog.count(''),
    counts: {
      guessed: count('guessed'),
      implausible: count('implausible'),
      unplaced: count('unplaced'),
      unkeyworded: count('unkeyworded'),
      missing: count('missing'),
      offline: count('offline'),
      duplicates: count('duplicates'),
    },
    problems: new Set([...scanner.problems(), ...previews.problems()].map(({ path }) => path)).size,
    duplicatesSearched: likenessTable(services).counts().searched,
    verified: lastVerification.get() ?? null,
    changed: changedFiles(services),
  };
}

export function healthCalls(services: Services): Handlers<typeof healthContract> {
  const { tasks, events, user } = services;
  const search = new Shared<{ cancelled: boolean }>();
  const verification = new Shared<Awaited<ReturnType<typeof verify>>>();
  const resolution = () => import('./duplicates/resolution.ts');

  return {
    'duplicates.search': () =>
      search.join(() =>
        tasks.run(healthTasks.search, async (task) => {
          const { searchForDuplicates } = await import('./duplicates/search.ts');
          return searchForDuplicates(services, task);
        }),
      ),
    'duplicates.counts': () => likenessTable(services).counts(),
    'duplicates.groups': ({ kind, offset, limit }) => [
      ...likenessTable(services).groups(kind, offset, limit),
    ],
    'duplicates.resolve': async (request) => (await resolution()).resolve(services, request),
    'duplicates.resolveAll': ({ kind }) =>
      tasks.run(healthTasks.removal, async (task) =>
        (await resolution()).resolveAll(services, kind, task),
      ),
    'duplicates.keepApart': ({ ids }) => likenessTable(services).keepApart(ids),
    'health.summary': () => summaryOf(services),
    'health.verify': () =>
      verification
        .join(() => tasks.run(healthTasks.verify, (task) => verify(services, task)))
        .finally(() => events.emit('problems', null)),
    'health.accept': ({ paths }) => {
      checksumTable(user).accept(paths);
      events.emit('problems', null);
    },
  };
}
