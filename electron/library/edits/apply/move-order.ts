import { setImmediate } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import type { FileMove } from '../../../../shared/api/edits.ts';
import { nameKey } from '../../../../shared/template/safe-name.ts';

const namesBetweenPauses = 2000;

/** For each item, the items whose names it takes. The names go through a temporary database. */
async function blockersOf(items: Iterable<{ seq: number; moves: FileMove[] }>) {
  const seqs: number[] = [];
  const blockers = new Map<number, number[]>();
  const db = new Sqlite('');
  try {
    db.exec('CREATE TABLE moves (seq INTEGER, source TEXT, target TEXT); BEGIN');
    const add = db.prepare('INSERT INTO moves VALUES (?, ?, ?)');
    for (const { seq, moves } of items) {
      for (const { from, to } of moves) add.run(seq, nameKey(from), nameKey(to));
      if (seqs.push(seq) % namesBetweenPauses === 0) await setImmediate();
    }
    db.exec('CREATE INDEX by_source ON moves (source); COMMIT');
    const pairs = db.prepare<[], { seq: number; blocker: number }>(
      `SELECT DISTINCT taker.seq, giver.seq AS blocker
       FROM moves taker JOIN moves giver ON giver.source = taker.target AND giver.seq <> taker.seq`,
    );
    for (const { seq, blocker } of pairs.iterate()) {
      blockers.set(seq, [...(blockers.get(seq) ?? []), blocker]);
    }
  } finally {
    db.close();
  }
  return { seqs, blockers };
}

/** Tarjan's strongly connected components, with a stack of its own for chains of any length. */
function* components(seqs: number[], blockers: Map<number, number[]>): Generator<number[]> {
  const given = new Set<number>();
  const waiting: number[] = [];
  const placeOf = new Map<number, number>();
  const visit = (seq: number) => {
    const place = waiting.push(seq) - 1;
    placeOf.set(seq, place);
    return { place, lowest: place, rest: [...(blockers.get(seq) ?? [])] };
  };
  for (const start of seqs) {
    const path = given.has(start) ? [] : [visit(start)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.rest.pop();
      if (next !== undefined) {
        const place = placeOf.get(next);
        if (place !== undefined) top.lowest = Math.min(top.lowest, place);
        else if (!given.has(next)) path.push(visit(next));
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, top.lowest);
      if (top.lowest < top.place) continue;
      const component = waiting.splice(top.place);
      for (const seq of component) {
        placeOf.delete(seq);
        given.add(seq);
      }
      yield component;
    }
  }
}

/**
 * The items in an order in which each comes after those whose names it takes. Items that take each
 * other's names form one ring, which moves whole or not at all; any other item is a ring of one.
 */
export async function ringsOf(
  items: Iterable<{ seq: number; moves: FileMove[] }>,
): Promise<Iterable<number[]>> {
  const { seqs, blockers } = await blockersOf(items);
  return components(seqs, blockers);
}
