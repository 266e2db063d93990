import type { Handlers } from '../../../shared/api/declaration.ts';
import type { geoContract } from '../../../shared/api/geo.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function geoCalls(_services: Services): Handlers<typeof geoContract> {
  return pending('geo');
}
