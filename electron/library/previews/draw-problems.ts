import type { Problem } from '../../../shared/api/folders.ts';
import type { Item } from '../../../shared/item.ts';
import type { Needs } from '../services.ts';
import { findFfmpeg } from './ffmpeg-program.ts';
import { undrawn, type Obstacle, type Result, type Undrawn } from './job.ts';

interface Row {
  kind: Obstacle | 'partial';
  reason: string;
}

export type DrawProblems = ReturnType<typeof drawProblems>;

/** Remembers what could not be drawn, so that a bad file is tried once and not at every scroll. */
export function drawProblems({ db, catalog, events }: Needs<'catalog'>) {
  const select = db.prepare<[number, string], Row>(
    'SELECT kind, reason FROM draw_problems WHERE item_id = ? AND preview_key = ?',
  );
  const selectIds = db.prepare<[], number>('SELECT item_id FROM draw_problems').pluck();
  const upsert = db.prepare('INSERT OR REPLACE INTO draw_problems VALUES (?, ?, ?, ?)');
  const remove = db.prepare('DELETE FROM draw_problems WHERE item_id = ?');
  const rowOf = (item: Item) => select.get(item.id, item.previewKey);

  function record(item: Item, result: Result): void {
    if (result.kind === 'undrawn') {
      if (result.obstacle === 'access') return;
      upsert.run(item.id, item.previewKey, result.obstacle, result.reason);
    } else if (result.damage) upsert.run(item.id, item.previewKey, 'partial', result.damage);
    else if (rowOf(item)) remove.run(item.id);
    else return;
    events.emit('problems', null);
  }

  /** Trouble at a larger size is listed, but does not stand in the way of the thumbnail. */
  function recordInPart(item: Item, result: Result): void {
    if (result.kind === 'undrawn' && result.obstacle === 'access') return;
    const reason = result.kind === 'drawn' ? result.damage : result.reason;
    if (reason === null || rowOf(item)) return;
    upsert.run(item.id, item.previewKey, 'partial', reason);
    events.emit('problems', null);
  }

  /** Why there is no use in trying. */
  function obstacleOf(item: Item): Undrawn | null {
    const row = rowOf(item);
    if (!row || row.kind === 'partial') return null;
    if (row.kind === 'no-ffmpeg' && findFfmpeg()) return null;
    return undrawn(row.kind, row.reason);
  }

  /** What the scan could not read is left to the scan to list. */
  function list(): Problem[] {
    return selectIds.all().flatMap((id): Problem[] => {
      const item = catalog.get(id);
      const row = item && (item.status === 'ok' || item.status === 'offline') && rowOf(item);
      return row ? [{ path: item.path, stage: 'draw', reason: row.reason, itemId: id }] : [];
    });
  }

  /** A hang or a crash may have been the computer's fault. */
  function forgetStopped(): void {
    db.prepare("DELETE FROM draw_problems WHERE kind = 'stopped'").run();
  }

  const reasonFor = (item: Item) => rowOf(item)?.reason ?? null;
  return { record, recordInPart, obstacleOf, list, forgetStopped, reasonFor };
}
