import type { Handlers } from '../../../shared/api/declaration.ts';
import type { keywordsContract } from '../../../shared/api/keywords.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function keywordsCalls(_services: Services): Handlers<typeof keywordsContract> {
  return pending('keywords');
}
