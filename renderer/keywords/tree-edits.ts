import {
  keywordLeaf,
  keywordParent,
  keywordSeparator,
  normaliseKeyword,
} from '../../shared/keywords.ts';
import { removeTerm, termFor } from '../../shared/query/terms.ts';
import { counted } from '../../shared/wording.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import { keywordText } from './keyword-text.ts';

/** Moves a branch of the tree, or deletes it, in every photo of the library: one batch. */
async function changeBranch(app: AppState, branch: string, to: string | null): Promise<void> {
  const query = termFor('keyword', branch, { exact: true });
  const change = to === null ? { remove: [branch] } : { rename: [{ from: branch, to }] };
  const { total } = await call('browse.timeline', { query, sort: app.sort });
  if (total > 0 && !(await app.edit({ kind: 'keywords', ...change }, { query }))) return;
  await call('keywords.editVocabulary', { branch, to });
  app.query = removeTerm(removeTerm(app.results.query, query), termFor('keyword', branch));
}

export async function renameKeyword(app: AppState, keyword: string): Promise<void> {
  const typed = await app.ask({
    title: 'Rename, move or merge a keyword',
    label: 'Keyword',
    value: keyword,
    hint: 'Levels are separated by |. Give it the name of another keyword to merge the two.',
    action: 'Change in all photos',
  });
  const to = normaliseKeyword(typed ?? '');
  if (to !== '' && to !== keyword) await changeBranch(app, keyword, to);
}

/** A null parent is the top of the tree. */
export async function moveKeyword(
  app: AppState,
  keyword: string,
  parent: string | null,
): Promise<void> {
  if (parent === keywordParent(keyword)) return;
  const to =
    parent === null ? keywordLeaf(keyword) : parent + keywordSeparator + keywordLeaf(keyword);
  const confirmed = await app.confirm({
    title: 'Move this keyword?',
    text: `“${keywordText(keyword)}” becomes “${keywordText(to)}” in every photo that has it.`,
    action: 'Move keyword',
  });
  if (confirmed) await changeBranch(app, keyword, to);
}

export async function deleteKeyword(app: AppState, keyword: string): Promise<void> {
  const confirmed = await app.confirm({
    title: 'Delete this keyword?',
    text: `“${keywordText(keyword)}” and the keywords below it are removed from every photo in the library. History can undo it.`,
    action: 'Delete keyword',
    danger: true,
  });
  if (confirmed) await changeBranch(app, keyword, null);
}

export async function importKeywordList(app: AppState): Promise<void> {
  for (const path of await app.host.pickFiles({
    title: 'Import a keyword list',
    extensions: ['txt'],
  })) {
    const { listed, added } = await call('keywords.importList', { path });
    app.toasts.show({ text: `Read ${counted(listed, 'keyword')}; ${added} new`, tone: 'success' });
  }
}

export async function exportKeywordList(app: AppState): Promise<void> {
  const path = await app.host.pickSaveFile('Export the keyword list', 'Keywords.txt');
  if (path === null) return;
  const count = await call('keywords.exportList', { path });
  app.toasts.show({ text: `Exported ${counted(count, 'keyword')}`, detail: path, tone: 'success' });
}
