import type { EditOf } from '../../../../../shared/edits/edit.ts';
import type { Item } from '../../../../../shared/item.ts';
import { isInBranch, rebranched } from '../../../../../shared/keywords.ts';
import { counted } from '../../../../../shared/wording.ts';
import type { Draft, Step } from '../../planner.ts';

type KeywordsEdit = EditOf<'keywords'>;

/** Renames come first and all at once, so that two branches can trade names; then removals. */
export function editedKeywords(
  keywords: readonly string[],
  { add = [], remove = [], rename = [] }: Partial<KeywordsEdit>,
): string[] {
  const kept = keywords
    .map((keyword) => {
      const branch = rename.find(({ from }) => isInBranch(keyword, from));
      return branch ? rebranched(keyword, branch.from, branch.to) : keyword;
    })
    .filter((keyword) => !remove.some((branch) => isInBranch(keyword, branch)));
  return [...new Set([...kept, ...add])];
}

function named(keywords: readonly string[]): string {
  return keywords.length === 1 ? `“${keywords.join('')}”` : counted(keywords.length, 'keyword');
}

function titleOf({ add, remove, rename }: KeywordsEdit, photos: string): string {
  const [renaming] = rename;
  const asked = add.length + remove.length + rename.length;
  if (asked === add.length) return `Add ${named(add)} to ${photos}`;
  if (asked === remove.length) return `Remove ${named(remove)} from ${photos}`;
  if (asked === 1 && renaming) return `Rename “${renaming.from}” to “${renaming.to}” on ${photos}`;
  return `Change the keywords of ${photos}`;
}

export function planKeywords(edit: KeywordsEdit, items: Iterable<Item>): Draft {
  function* steps(): Generator<Step> {
    for (const item of items) {
      yield { kind: 'write', item, change: { keywords: editedKeywords(item.keywords, edit) } };
    }
  }
  return { title: (changes) => titleOf(edit, counted(changes, 'photo')), steps: steps() };
}
