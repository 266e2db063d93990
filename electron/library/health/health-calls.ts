import type { Handlers } from '../../../shared/api/declaration.ts';
import type { healthContract } from '../../../shared/api/health.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function healthCalls(_services: Services): Handlers<typeof healthContract> {
  return pending('health');
}
