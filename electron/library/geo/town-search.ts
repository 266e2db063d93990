import type { Town } from '../../../shared/api/geo.ts';
import { wordsOf } from '../../../shared/query/folding.ts';
import type { Gazetteer } from './gazetteer.ts';

/** Each word follows a space, so that `includes` finds the starts of words. */
function words(text: string): string {
  return ` ${wordsOf(text).join(' ')}`.replace(/ saint /g, ' st ');
}

/** A whole name counts for more than its start, but not so much that "Lon" hides London. */
function closeness(name: string, typed: string): number {
  if (name === typed) return 100;
  return name.startsWith(typed) ? 5 : 1;
}

/** Finds towns by the start of a word of their name, narrowed by region or country. */
export function townSearch(towns: Gazetteer): (text: string, limit: number) => Town[] {
  const names = Array.from({ length: towns.count }, (_, index) => words(towns.nameOf(index)));

  function liesIn(index: number, areas: string[]): boolean {
    if (areas.length === 0) return true;
    const { region, country, countryCode } = towns.town(index);
    const around = words(`${region ?? ''} ${country} ${countryCode}`);
    return areas.every((area) => around.includes(area));
  }

  function find(name: string, areas: string[], limit: number): Town[] {
    const found: { index: number; score: number }[] = [];
    names.forEach((candidate, index) => {
      if (candidate.includes(name) && liesIn(index, areas)) {
        found.push({ index, score: closeness(candidate, name) * towns.populationOf(index) });
      }
    });
    found.sort((a, b) => b.score - a.score);
    return found.slice(0, limit).map(({ index }) => towns.town(index));
  }

  return (text, limit) => {
    const [name = ' ', ...areas] = text.split(',').map(words);
    if (name === ' ') return [];
    // "Paris Texas" has no comma: the last words turn into areas until something matches.
    for (let end = name.length; end > 0; end = name.lastIndexOf(' ', end - 1)) {
      const rest = end < name.length ? [name.slice(end)] : [];
      const found = find(name.slice(0, end), [...rest, ...areas], limit);
      if (found.length > 0) return found;
    }
    return [];
  };
}
