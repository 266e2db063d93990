import type { copiesContract } from '../../../shared/api/copies.ts';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { Services } from '../services.ts';

export function copiesCalls(services: Services): Handlers<typeof copiesContract> {
  const exporting = () => import('./copies/copy-export.ts');
  return {
    'copies.reveal': async ({ selection }) =>
      (await import('./copies/revealing.ts')).reveal(services, selection),
    'copies.firstName': async (input) => (await exporting()).firstName(services, input),
    'copies.export': async (input) => (await exporting()).exportCopies(services, input),
  };
}
