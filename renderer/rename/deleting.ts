import { counted } from '../../shared/wording.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';

export async function deleteSelection(app: AppState): Promise<void> {
  const { value: selection, count } = app.selection;
  const photos = counted(count, 'photo');
  const agreed = await app.confirm({
    title: `Move ${photos} to the trash?`,
    text: 'RAW files, Live Photo videos and sidecars go along. History cannot undo this: restore them from the trash instead.',
    action: 'Move to trash',
    danger: true,
  });
  if (!agreed) return;
  const { trashed, failures } = await call('items.trash', { selection });
  if (failures.length === 0) {
    app.toasts.show(`Moved ${counted(trashed.length, 'photo')} to the trash`);
    return;
  }
  const title = `Move ${photos} to the trash`;
  const done = trashed.length;
  app.report({ batchId: null, title, done, skipped: 0, failures, notes: [], cancelled: false });
}
