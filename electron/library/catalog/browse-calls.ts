import type { browseContract } from '../../../shared/api/browse.ts';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { Services } from '../services.ts';

export function browseCalls({ catalog }: Services): Handlers<typeof browseContract> {
  return catalog.calls;
}
