import type { Handlers } from '../../../shared/api/declaration.ts';
import type { previewsContract } from '../../../shared/api/previews.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function previewsCalls(_services: Services): Handlers<typeof previewsContract> {
  return pending('previews');
}
