import type { Handlers } from '../../../shared/api/declaration.ts';
import type { organiseContract } from '../../../shared/api/organise.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function organiseCalls(_services: Services): Handlers<typeof organiseContract> {
  return pending('organise');
}
