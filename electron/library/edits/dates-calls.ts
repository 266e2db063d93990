import type { Handlers } from '../../../shared/api/declaration.ts';
import type { datesContract } from '../../../shared/api/dates.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function datesCalls(_services: Services): Handlers<typeof datesContract> {
  return pending('dates');
}
