import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Edit } from '../../../../shared/edits/edit.ts';
import { Failure } from '../../../../shared/failure.ts';
import type { Item, ItemId } from '../../../../shared/item.ts';
import type { Selection } from '../../../../shared/selection.ts';
import type { Task } from '../../runtime/tasks.ts';
import { rereadChanged } from '../apply/indexing.ts';
import { skip, type PlanSources, type Step } from '../planner.ts';
import { draftOf } from '../planners/planners.ts';
import { linesOf } from './lines.ts';
import type { Plan } from './plan.ts';

const pauseEveryMs = 15;
/** Selections up to this size are held in memory, and checked against the disk first. */
const mostChecked = 2000;
const mostDestinations = 5000;

const absences: Partial<Record<Item['status'], string>> = {
  offline: 'Its folder is offline.',
  missing: 'The file is missing.',
};

/** A file that changed since the last scan would only fail when the plan is applied. */
async function freshItems(sources: PlanSources, selection: Selection) {
  const selected = sources.catalog.select(selection);
  if (selected.count > mostChecked) return selected;
  let items = [...selected];
  const files = items.flatMap((item) => (absences[item.status] ? [] : item.files));
  if (await rereadChanged(sources, files)) items = [...sources.catalog.select(selection)];
  return Object.assign(items, { count: items.length });
}

/** Fills a plan, and leaves the event loop free while it does. */
export async function fillPlan(
  plan: Plan,
  { selection, edit }: { selection: Selection; edit: Edit },
  sources: PlanSources,
  task: Task,
): Promise<void> {
  const selected = await freshItems(sources, selection);
  const absent = new Set<ItemId>();
  const destinations = new Map<string, number>();

  function add(step: Step): void {
    for (const line of linesOf(step, `/plans/${plan.summary.id}/${plan.length}`)) {
      plan.add(line);
      if (line.work.kind !== 'move' && line.work.kind !== 'copy') continue;
      const folder = dirname(line.work.files[0]?.to ?? '');
      destinations.set(folder, (destinations.get(folder) ?? 0) + 1);
    }
  }

  function* present(): Generator<Item> {
    for (const item of selected) {
      const reason = absences[item.status];
      if (!reason) yield item;
      else if (!absent.has(item.id)) add(skip(item, reason));
      if (reason) absent.add(item.id);
    }
  }

  const draft = await draftOf(edit, { [Symbol.iterator]: present }, sources);
  let pausedAt = performance.now();
  for await (const step of draft.steps) {
    add(step);
    if (performance.now() - pausedAt < pauseEveryMs) continue;
    task.progress(plan.length, plan.length < selected.count ? selected.count : null);
    await setImmediate();
    if (task.signal.aborted) throw new Failure('cancelled', 'Planning was cancelled.');
    pausedAt = performance.now();
  }
  const { summary } = plan;
  const { libraryFolder } = draft;
  if (libraryFolder && !sources.scanner.folderOf(libraryFolder)) plan.libraryFolder = libraryFolder;
  if (edit.kind === 'keywords') plan.chosenKeywords = edit.add;
  if (edit.kind === 'set') plan.chosenKeywords = edit.addKeywords;
  summary.title = draft.title(summary.changes);
  summary.notes = draft.notes?.() ?? [];
  summary.destinations = [...destinations]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .slice(0, mostDestinations)
    .map(([path, count]) => ({ path, count }));
}
