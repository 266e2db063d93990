import type { Handlers } from '../../../shared/api/declaration.ts';
import type { previewsContract } from '../../../shared/api/previews.ts';
import type { Services } from '../services.ts';

export function previewsCalls(services: Services): Handlers<typeof previewsContract> {
  const { catalog, previews } = services;
  return {
    'previews.problem': ({ id }) => {
      const item = catalog.get(id);
      return item && previews.problemWith(item);
    },
    'sample.create': async () => {
      const { createSample } = await import('../sample/sample-library.ts');
      return createSample(services);
    },
  };
}
