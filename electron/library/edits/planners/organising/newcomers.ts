import { counted } from '../../../../../shared/wording.ts';
import { readCard, stopIfCancelled, type CardItem } from '../../../exchange/card.ts';
import type { KnownPhotos } from '../../../exchange/known-photos.ts';
import type { Task } from '../../../runtime/tasks.ts';
import { isMedia } from '../../../scan/file-kinds.ts';
import { roleOf } from '../../../scan/same-shot.ts';
import type { PlanSources, Step } from '../../planner.ts';

export interface Newcomer extends CardItem {
  /** Its main file's. */
  path: string;
  remarks: string[];
}

export interface Sifting {
  /** Oldest first. */
  newcomers: Newcomer[];
  skips: Step[];
  notes: string[];
}

export function leftOut(path: string, reason: string): Step {
  return { kind: 'skip', item: null, path, reason };
}

/** Reads a card, and sorts out what the library lacks. An item that it has in part is new. */
export async function siftCard(
  source: string,
  known: KnownPhotos,
  sources: PlanSources,
  task: Task,
): Promise<Sifting> {
  const { items, strays, obstacles } = await readCard(source, sources, task);
  const order = ({ shot, lead }: CardItem) => `${shot.taken.local} ${lead.path}`;
  const sifting: Sifting = { newcomers: [], skips: [], notes: [] };
  for (const [done, item] of items.toSorted((a, b) => (order(a) < order(b) ? -1 : 1)).entries()) {
    stopIfCancelled(task);
    task.progress(done, items.length);
    const media = item.files.filter((file) => isMedia(roleOf(file)));
    const twins = await Promise.all(media.map((file) => known.twinOf(file, item)));
    const twin = twins.find((path) => path !== null);
    if (twin && !twins.includes(null)) {
      sifting.skips.push(leftOut(item.lead.path, `The library has it already, as ${twin}.`));
    } else {
      const remarks = twin ? [`The library has only some of its files, such as ${twin}.`] : [];
      sifting.newcomers.push({ ...item, path: item.lead.path, remarks });
    }
  }
  for (const path of strays) sifting.skips.push(leftOut(path, 'It belongs to no photo.'));
  for (const { path, reason } of obstacles) sifting.skips.push(leftOut(path, reason));
  if (obstacles.length > 0) {
    const count = counted(obstacles.length, 'file or folder', 'files or folders');
    sifting.notes.push(`${count} could not be opened. Do not erase the source.`);
  } else if (items.length === 0) sifting.notes.push(`${source} holds no photos or videos.`);
  return sifting;
}
