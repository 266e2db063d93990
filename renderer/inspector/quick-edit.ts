import type { EditRequest } from '../../shared/edits/edit.ts';
import { counted } from '../../shared/wording.ts';
import type { AppState } from '../app/app-state.svelte.ts';

const largestWithoutAsking = 500;

/** An edit in the inspector applies at once, unless it would rewrite a great many files. */
export async function quickEdit(
  app: AppState,
  edit: EditRequest,
  { selection, count } = app.target,
): Promise<void> {
  const photos = counted(count, 'photo');
  const question = {
    title: `Change ${photos}?`,
    text: 'It runs in the background, and History can undo it.',
    action: `Change ${photos}`,
  };
  if (count <= largestWithoutAsking || (await app.confirm(question)))
    await app.edit(edit, selection);
}
