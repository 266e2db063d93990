import ListPlus from '@lucide/svelte/icons/list-plus';
import ListTree from '@lucide/svelte/icons/list-tree';
import Tag from '@lucide/svelte/icons/tag';
import Tags from '@lucide/svelte/icons/tags';
import { hasTarget, type Command } from '../app/command.ts';
import { exportKeywordList, importKeywordList } from './tree-edits.ts';

export const keywordEntryId = 'keyword-entry';

export const commands: Command[] = [
  {
    id: 'keywords.add',
    title: 'Add a keyword',
    group: 'Photo',
    icon: Tag,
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
    run: (app) => app.sheets.load(import('./KeywordsSheet.svelte')),
  },
  {
    id: 'keywords.import',
    title: 'Import a keyword list…',
    group: 'File',
    icon: ListPlus,
    run: importKeywordList,
  },
  {
    id: 'keywords.export',
    title: 'Export the keyword list…',
    group: 'File',
    icon: ListTree,
    run: exportKeywordList,
  },
];
