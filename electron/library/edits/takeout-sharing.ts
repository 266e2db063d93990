import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Item, ItemId } from '../../../shared/item.ts';
import { cutFamily, familyOf, uneditedName } from '../scan/family.ts';
import { isMedia, roleByName } from '../scan/file-kinds.ts';
import { groupFiles } from '../scan/grouping.ts';
import type { Scanner } from '../scan/scanner.ts';
import { isGoneError } from '../scan/stamp.ts';

/** An edited copy from Google Photos has no JSON: it reads its original's. */
export interface Loan {
  json: string;
  lender: ItemId;
  borrower: ItemId;
}

function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory).filter((name) => roleByName(name) !== null);
  } catch (error) {
    if (isGoneError(error)) return [];
    throw error;
  }
}

function loansIn(directory: string, scanner: Scanner): Loan[] {
  const names = namesIn(directory);
  const kinOf = (name: string) => cutFamily(familyOf(name));
  const edited = names.filter((name) => isMedia(roleByName(name)) && uneditedName(name) !== null);
  if (edited.length === 0) return [];
  const families = Map.groupBy(names, kinOf);
  return [...new Set(edited.map(kinOf))].flatMap((kin) => {
    const members = (families.get(kin) ?? []).map((name) => {
      const path = join(directory, name);
      return { name, present: true, record: scanner.recordOf(path), itemId: scanner.itemAt(path) };
    });
    return groupFiles(members, 'keep').flatMap(({ lead, borrowed }) =>
      borrowed.flatMap(({ name, itemId: lender }) =>
        lender === null || lead.itemId === null
          ? []
          : { json: join(directory, name), lender, borrower: lead.itemId },
      ),
    );
  });
}

/** Finds the loans that an item is a party to, looking into each directory once at most. */
export function loanFinder(scanner: Scanner): (item: Item) => Loan[] {
  const known = new Map<string, Loan[]>();
  return ({ id, path, files }) => {
    const hasJson = files.some(({ role }) => role === 'takeout');
    if (!hasJson && uneditedName(basename(path)) === null) return [];
    const directory = dirname(path);
    const loans = known.get(directory) ?? loansIn(directory, scanner);
    known.set(directory, loans);
    return loans.filter(({ lender, borrower }) => lender === id || borrower === id);
  };
}
