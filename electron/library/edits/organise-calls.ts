import { z } from 'zod';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { organiseContract } from '../../../shared/api/organise.ts';
import { parseTemplate } from '../../../shared/template/template.ts';
import type { Services } from '../services.ts';
import { savedList } from '../storage/saved-list.ts';
import { trashItems } from './trash.ts';

export function organiseCalls(services: Services): Handlers<typeof organiseContract> {
  const templates = savedList(services, 'template', z.object({ template: z.string() }));
  return {
    'templates.list': () => templates.list().map(({ name, value }) => ({ name, ...value })),
    'templates.save': ({ name, template }) => {
      parseTemplate(template);
      templates.save(name, { template });
    },
    'templates.delete': ({ name }) => templates.delete(name),
    'items.trash': ({ selection }) => trashItems(services, services.catalog.select(selection)),
  };
}
