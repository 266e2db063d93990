import { wordsOf } from '../../../shared/query/folding.ts';
import { parseQuery } from '../../../shared/query/parser.ts';
import { endOf, inRange } from '../../../shared/query/ranges.ts';
import type { Condition, Naming, Query, Range } from '../../../shared/query/syntax.ts';
import type { Selection } from '../../../shared/selection.ts';
import type { Attribute } from './attributes.ts';
import { atPath, inFolder, named } from './file-matches.ts';
import { IdSet, type IdList } from './id-set.ts';
import type { ItemIndex } from './item-index.ts';
import { equipmentTest, pathTest, personTest, placeTest, type NameTest } from './name-tests.ts';
import { inArea, near } from './position-matches.ts';

const union = (sets: IdSet[]) => sets.reduce((all, set) => all.or(set), IdSet.empty);

/** No zone is more than 14 hours ahead of UTC. */
function latestClock(): string {
  return new Date(Date.now() + 15 * 3_600_000).toISOString().slice(0, 13);
}

/** Turns a selection into its set of items. Call it inside `index.read`. */
export function matcher(index: ItemIndex, inAlbums: (naming: Naming) => IdList) {
  const remembered = index.memo<IdSet>(32);
  const existing = (ids: IdList) => index.setOf(ids).and(index.everything());
  const passing = (attribute: Attribute, test: NameTest) =>
    index.having(attribute, index.values(attribute).filter(test));

  function withWords(field: 'text' | 'title' | 'caption', text: string): IdSet {
    const words = wordsOf(text);
    if (words.length > 0) {
      const phrase = `${field === 'text' ? '' : `${field}: `}"${words.join(' ')}"*`;
      return index.setOf(index.ids('SELECT rowid AS id FROM item_words(?)', phrase));
    }
    if (field !== 'text') return text === '*' ? index.having('has', [field]) : IdSet.empty;
    if (text === '' || text === '*') return index.everything();
    // Punctuation is in no word, but a file's name may hold it.
    return index.setOf(index.ids('SELECT id FROM items WHERE instr(folded_name, ?)', text));
  }

  function dated({ low, high }: Range<string>): IdSet {
    const from = low ? (low.included ? low.value : endOf(low.value)) : '';
    const before = high && !high.included ? high.value : endOf(high?.value ?? '');
    // Whole months come from the postings; only those at the two ends need the finer index.
    const months = index.values('month').filter((month) => endOf(month) > from && month < before);
    const isWhole = (month: string) => month >= from && endOf(month) <= before;
    const ends = months
      .filter((month) => !isWhole(month))
      .map((month) => {
        const select = 'SELECT id FROM items WHERE taken >= max(?, ?) AND taken < min(?, ?)';
        return index.ids(select, month, from, endOf(month), before);
      });
    return index.having('month', months.filter(isWhole)).or(index.setOf(...ends));
  }

  function inState(state: string): IdSet {
    if (state === 'duplicate') {
      return existing(index.ids('SELECT item_id AS id FROM duplicate_items'));
    }
    if (state === 'implausible') {
      const future = dated({ low: { value: latestClock(), included: true }, high: null });
      return future.and(index.having('has', ['date'])).or(index.having('is', ['reset']));
    }
    const missing = index.having('is', ['missing']);
    if (state === 'missing') return missing;
    const offline = index.inDirectories(index.directories().filter(({ online }) => !online));
    if (state === 'offline') return offline.without(missing);
    return index.having('is', ['unreadable']).without(offline);
  }

  function meeting(condition: Condition): IdSet {
    const everything = index.everything();
    switch (condition.field) {
      case 'text':
      case 'title':
      case 'caption':
        return withWords(condition.field, condition.text);
      case 'keyword':
        return passing('keyword', pathTest(condition));
      case 'person':
        return passing('person', personTest(condition));
      case 'place': {
        const code = condition.exact ? [] : [condition.value.toUpperCase()];
        return passing('place', placeTest(condition)).or(index.having('countryCode', code));
      }
      case 'camera':
      case 'lens':
        return passing(condition.field, equipmentTest(condition));
      case 'name':
        return named(index, condition);
      case 'folder':
        return inFolder(index, condition);
      case 'path':
        return atPath(index, condition.value);
      case 'album':
        return existing(inAlbums(condition));
      case 'date':
        return dated(condition);
      case 'rating':
      case 'iso':
      case 'focal':
      case 'aperture':
        return passing(condition.field, (value) => inRange(Number(value), condition));
      case 'label':
      case 'flag': {
        const chosen = index.having(condition.field, condition.choices);
        if (!condition.choices.includes('none')) return chosen;
        return everything.without(passing(condition.field, () => true)).or(chosen);
      }
      case 'kind':
      case 'ext':
      case 'has':
        return index.having(condition.field, condition.choices);
      case 'no':
        return union(
          condition.choices.map((one) => everything.without(index.having('has', [one]))),
        );
      case 'is':
        return union(condition.choices.map(inState));
      case 'near':
        return near(index, condition);
      case 'area':
        return inArea(index, condition);
      case 'id':
        return existing(condition.ids);
    }
  }

  function evaluate(query: Query): IdSet {
    switch (query.type) {
      case 'and':
        return query.parts.reduce((all, part) => all.and(evaluate(part)), index.everything());
      case 'or':
        return union(query.parts.map(evaluate));
      case 'not':
        return index.everything().without(evaluate(query.part));
      case 'term': {
        const { condition } = query;
        // Albums, duplicates and the clock change without the catalogue's revision.
        if (condition.field === 'album' || condition.field === 'is') return meeting(condition);
        return remembered(JSON.stringify(condition), () => meeting(condition));
      }
    }
  }

  return (selection: Selection): IdSet => {
    if ('ids' in selection) return existing(selection.ids);
    const matches = evaluate(parseQuery(selection.query));
    return selection.except ? matches.without(index.setOf(selection.except)) : matches;
  };
}
