import type { Handlers } from '../../../shared/api/declaration.ts';
import type { copiesContract } from '../../../shared/api/copies.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function copiesCalls(_services: Services): Handlers<typeof copiesContract> {
  return pending('copies');
}
