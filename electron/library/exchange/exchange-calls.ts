import { existsSync } from 'node:fs';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { exchangeContract } from '../../../shared/api/exchange.ts';
import type { Services } from '../services.ts';

export function exchangeCalls(services: Services): Handlers<typeof exchangeContract> {
  const tables = () => import('./tables/table-export.ts');
  return {
    'tables.preview': async (request) => (await tables()).previewTable(services, request),
    'tables.wouldReplace': ({ path }) => existsSync(path),
    'tables.export': async ({ path, ...request }) =>
      (await tables()).exportTable(services, request, path),
  };
}
