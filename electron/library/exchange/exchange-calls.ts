import type { Handlers } from '../../../shared/api/declaration.ts';
import type { exchangeContract } from '../../../shared/api/exchange.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function exchangeCalls(_services: Services): Handlers<typeof exchangeContract> {
  return pending('exchange');
}
