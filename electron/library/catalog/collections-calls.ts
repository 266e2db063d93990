import type { Handlers } from '../../../shared/api/declaration.ts';
import type { collectionsContract } from '../../../shared/api/collections.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function collectionsCalls(_services: Services): Handlers<typeof collectionsContract> {
  return pending('collections');
}
