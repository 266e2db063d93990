import type { ItemId } from '../../../shared/item.ts';
import type { Selection } from '../../../shared/selection.ts';
import type { Ledger } from './ledger.ts';
import { chunksOf, Pace } from './pace.ts';

const itemsAtOnce = 200;

/** Drops the selection's missing items from the catalogue, and says how many. */
export async function forgetMissing(selection: Selection, ledger: Ledger): Promise<number> {
  const pace = new Pace();
  const ids: ItemId[] = [];
  for (const { id, status } of ledger.catalog.select(selection)) {
    if (status === 'missing') ids.push(id);
    if (pace.due) await pace.rest();
  }
  for (const chunk of chunksOf(ids, itemsAtOnce)) {
    ledger.change('keep', (entries) => {
      const rows = chunk.flatMap((id) => ledger.files.ofItem(id));
      for (const row of rows) if (row.state !== 'present') entries.remove(row);
    });
    if (pace.due) await pace.rest();
  }
  return ids.length;
}
