import Tags from '@lucide/svelte/icons/tags';
import { hasTarget, type Command } from '../app/command.ts';
import { exportKeywordList, importKeywordList } from './tree-edits.ts';

export const keywordEntryId = 'keyword-entry';

export const commands: Command[] = [
  {
    id: 'keywords.add',
    title: 'Add a keyword',
    group: 'Photo',
    keys: ['Mod+K'],
    enabled: hasTarget,
    run(app) {
      const entry = document.getElementById(keywordEntryId);
      return entry?.checkVisibility() ? entry.focus() : app.commands.run('keywords.open');
    },
  },
  {
    id: 'keywords.open',
    title: 'Keywords…',
    group: 'Tools',
    icon: Tags,
    keys: ['Mod+Shift+K'],
    contextMenu: true,
    enabled: hasTarget,
    run: async (app) => app.sheets.open((await import('./KeywordsSheet.svelte')).default),
  },
  { id: 'keywords.import', title: 'Import a keyword list…', group: 'File', run: importKeywordList },
  {
    id: 'keywords.export',
    title: 'Export the keyword list…',
    group: 'File',
    run: exportKeywordList,
  },
];
