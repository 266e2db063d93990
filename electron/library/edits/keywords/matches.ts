import { keywordLeaf, normaliseKeyword } from '../../../../shared/keywords.ts';
import { fold, wordsOf } from '../../../../shared/query/folding.ts';

/** Lower is better: the name itself, its start, starts of words in it, then in the levels above. */
function rankOf(path: string, typed: string, typedWords: readonly string[]): number | null {
  if (!typedWords.every((word) => path.includes(word))) return null;
  const leaf = keywordLeaf(path);
  const startsWordsOf = (text: string) => {
    const words = wordsOf(text);
    return (
      typedWords.length > 0 && typedWords.every((start) => words.some((w) => w.startsWith(start)))
    );
  };
  if (leaf === typed || path === typed) return 0;
  if (leaf.startsWith(typed)) return 1;
  if (startsWordsOf(leaf)) return 2;
  if (startsWordsOf(path)) return 3;
  return leaf.includes(typed) ? 4 : null;
}

/** The keywords that typed text may mean, whatever its case and accents: best and commonest first. */
export function matchingKeywords(counts: ReadonlyMap<string, number>, text: string) {
  const typed = fold(normaliseKeyword(text));
  if (typed === '') return [];
  const typedWords = wordsOf(typed);
  return [...counts]
    .flatMap(([keyword, count]) => {
      const rank = rankOf(fold(keyword), typed, typedWords);
      return rank === null ? [] : [{ keyword, count, rank }];
    })
    .sort((a, b) => a.rank - b.rank || b.count - a.count || (a.keyword < b.keyword ? -1 : 1))
    .map(({ keyword, count }) => ({ keyword, count }));
}
