import type { Handlers } from '../../../shared/api/declaration.ts';
import type { browseContract } from '../../../shared/api/browse.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function browseCalls(_services: Services): Handlers<typeof browseContract> {
  return pending('browse');
}
