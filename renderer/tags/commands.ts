import Diff from '@lucide/svelte/icons/diff';
import type { AppState } from '../app/app-state.svelte.ts';
import type { Command } from '../app/command.ts';

async function compare(app: AppState): Promise<void> {
  const selection = app.selection.value;
  await app.sheets.load(import('./CompareTagsSheet.svelte'), { selection });
}

export const commands: Command[] = [
  {
    id: 'tags.compare',
    title: 'Compare the tags of 2 photos…',
    group: 'View',
    icon: Diff,
    contextMenu: true,
    enabled: ({ selection }) => selection.count === 2,
    run: compare,
  },
];
