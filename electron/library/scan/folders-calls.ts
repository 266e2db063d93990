import type { Handlers } from '../../../shared/api/declaration.ts';
import type { foldersContract } from '../../../shared/api/folders.ts';
import { pending } from '../runtime/pending.ts';
import type { Services } from '../services.ts';

export function foldersCalls(_services: Services): Handlers<typeof foldersContract> {
  return pending('folders');
}
