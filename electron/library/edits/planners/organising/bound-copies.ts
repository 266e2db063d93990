import { isDeepStrictEqual } from 'node:util';
import type { Item, ItemId } from '../../../../../shared/item.ts';
import { shotOf } from '../../../metadata/shot.ts';
import type { Pace } from '../../../scan/pace.ts';
import type { PlanSources } from '../../planner.ts';
import { loanFinder, type Loan } from '../../takeout-sharing.ts';

export interface BoundCopies {
  /** For an original, the edited copies that go where it goes. */
  followersOf: Map<ItemId, Item[]>;
  /** Those that cannot move, since their other half is not among the items; with the reason. */
  stranded: Map<ItemId, string>;
}

function needs(copy: Item, json: string, { scanner }: PlanSources): boolean {
  const own = copy.files.map((file) => ({ ...file, record: scanner.recordOf(file.path) }));
  const borrowed = { path: json, mtimeMs: 0, record: scanner.recordOf(json) };
  return !isDeepStrictEqual(shotOf(own), shotOf([...own, borrowed]));
}

/** Finds the edited copies that would lose their date or caption, parted from their original's JSON. */
export async function boundCopies(
  items: Iterable<Item>,
  sources: PlanSources,
  pace: Pace,
): Promise<BoundCopies> {
  const loansOf = loanFinder(sources.scanner);
  const chosen = new Set<ItemId>();
  const loans = new Set<Loan>();
  for (const item of items) {
    for (const loan of loansOf(item)) {
      chosen.add(item.id);
      loans.add(loan);
    }
    if (pace.due) await pace.rest();
  }

  const bound: BoundCopies = { followersOf: new Map(), stranded: new Map() };
  for (const [lender, lent] of Map.groupBy(loans, (loan) => loan.lender)) {
    const original = sources.catalog.get(lender);
    const copies = lent.flatMap(({ borrower, json }) => {
      const copy = sources.catalog.get(borrower);
      return copy && needs(copy, json, sources) ? copy : [];
    });
    if (!original || copies.length === 0) continue;
    const party = [original, ...copies];
    const absent = party.find(({ id }) => !chosen.has(id));
    if (!absent) bound.followersOf.set(lender, copies);
    else {
      const reason = `It shares its Takeout JSON with ${absent.name}. Select them together.`;
      for (const { id } of party) bound.stranded.set(id, reason);
    }
  }
  return bound;
}
