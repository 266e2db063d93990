import type { Handlers } from '../../../shared/api/declaration.ts';
import {
  presetSchema,
  type keywordsContract,
  type KeywordSuggestions,
} from '../../../shared/api/keywords.ts';
import { isInBranch, rebranched } from '../../../shared/keywords.ts';
import type { Selection } from '../../../shared/selection.ts';
import type { Services } from '../services.ts';
import { savedList } from '../storage/saved-list.ts';
import { withBranches } from './keywords/keyword-list.ts';
import { matchingKeywords } from './keywords/matches.ts';
import { changeStoredKeywords, storedKeywords } from './keywords/word-lists.ts';

const mostSuggestions = 12;
const mostPairedWith = 20;

export function keywordsCalls(services: Services): Handlers<typeof keywordsContract> {
  const { catalog } = services;
  const presets = savedList(services, 'preset', presetSchema);
  const vocabulary = () => storedKeywords(services, 'vocabulary');
  const listFiles = () => import('./keywords/list-files.ts');

  /** Every keyword and branch, with the number of photos that have that very one. */
  function tree(): Map<string, number> {
    const used = new Map(catalog.keywords().map(({ value, count }) => [value, count]));
    const all = withBranches([...used.keys(), ...vocabulary()]);
    return new Map([...all].map((keyword) => [keyword, used.get(keyword) ?? 0]));
  }

  async function suggest(text: string, selection: Selection): Promise<KeywordSuggestions> {
    const { keywords, count } = await catalog.calls['items.summary']({ selection });
    const onAll = new Set(keywords.filter((had) => had.count === count).map(({ value }) => value));
    const isNew = (keyword: string) => !onAll.has(keyword);
    const known = tree();
    const commonest = keywords.toSorted((a, b) => b.count - a.count).slice(0, mostPairedWith);
    const paired = catalog.pairedKeywords(
      commonest.map(({ value }) => value),
      mostSuggestions,
    );
    return {
      matches: matchingKeywords(known, text)
        .filter(({ keyword }) => isNew(keyword))
        .slice(0, mostSuggestions),
      recent: storedKeywords(services, 'recent')
        .filter((keyword) => known.has(keyword) && isNew(keyword))
        .slice(0, mostSuggestions),
      paired: paired.map(({ value }) => value).filter(isNew),
    };
  }

  return {
    'keywords.suggest': ({ text, selection }) => suggest(text, selection),
    'keywords.vocabulary': vocabulary,
    'keywords.editVocabulary': ({ branch, to }) =>
      changeStoredKeywords(services, 'vocabulary', (keywords) =>
        to === null
          ? keywords.filter((keyword) => !isInBranch(keyword, branch))
          : keywords.map((keyword) => rebranched(keyword, branch, to)),
      ),
    async 'keywords.importList'({ path }) {
      const listed = await (await listFiles()).readKeywordList(path);
      const known = tree();
      changeStoredKeywords(services, 'vocabulary', (keywords) => [...keywords, ...listed]);
      return { listed: listed.length, added: listed.filter((word) => !known.has(word)).length };
    },
    async 'keywords.exportList'({ path }) {
      const known = tree();
      await (await listFiles()).writeKeywordList(path, known.keys());
      return known.size;
    },
    'presets.list': () => presets.list().map(({ name, value }) => ({ name, ...value })),
    'presets.save': ({ name, ...preset }) => presets.save(name, preset),
    'presets.delete': ({ name }) => presets.delete(name),
  };
}
