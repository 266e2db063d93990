import type { Handlers } from '../../../shared/api/declaration.ts';
import type { tagsContract } from '../../../shared/api/tags.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function tagsCalls(_services: Services): Handlers<typeof tagsContract> {
  return pending('tags');
}
