import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Edit } from '../../../../shared/edits/edit.ts';
import { Failure } from '../../../../shared/failure.ts';
import type { Item } from '../../../../shared/item.ts';
import type { Selection } from '../../../../shared/selection.ts';
import type { Task } from '../../runtime/tasks.ts';
import { unscannedFinder } from '../../scan/known-names.ts';
import { rereadChanged } from '../apply/indexing.ts';
import { skip, type PlanSources, type Step } from '../planner.ts';
import { draftOf } from '../planners/planners.ts';
import { linesOf } from './lines.ts';
import type { Plan } from './plan.ts';

const pauseEveryMs = 15;
/** Selections up to this size are held in memory, and checked against the disk first. */
const mostChecked = 2000;
const mostDestinations = 5000;

/** Tells the items that can be edited from the others, without loading any. */
async function divide({ catalog }: PlanSources, selection: Selection) {
  const ids = [...catalog.ids(selection)];
  const away = await catalog.calls['browse.among']({ query: 'is:offline OR is:missing', ids });
  const isAway = new Set(away);
  return { count: ids.length, away, present: ids.filter((id) => !isAway.has(id)) };
}

/** A file that changed since the last scan would only fail when the plan is applied. */
async function freshItems(sources: PlanSources, ids: number[]): Promise<Iterable<Item>> {
  const selected = sources.catalog.select({ ids });
  if (selected.count > mostChecked) return selected;
  const items = [...selected];
  const changed = await rereadChanged(
    sources,
    items.flatMap(({ files }) => files),
    unscannedFinder(sources.db),
  );
  return changed ? [...sources.catalog.select({ ids })] : items;
}

function skipAway(item: Item): Step {
  return skip(item, item.status === 'offline' ? 'Its folder is offline.' : 'The file is missing.');
}

/** Fills a plan, and leaves the event loop free while it does. */
export async function fillPlan(
  plan: Plan,
  { selection, edit }: { selection: Selection; edit: Edit },
  sources: PlanSources,
  task: Task,
): Promise<void> {
  const { summary } = plan;
  const { count, away, present } = await divide(sources, selection);
  const destinations = new Map<string, number>();

  async function addAll(steps: Iterable<Step> | AsyncIterable<Step>): Promise<void> {
    let pausedAt = performance.now();
    for await (const step of steps) {
      for (const line of linesOf(step, `/plans/${summary.id}/${plan.length}`)) {
        plan.add(line);
        if (line.work.kind !== 'move' && line.work.kind !== 'copy') continue;
        const folder = dirname(line.work.files[0]?.to ?? '');
        destinations.set(folder, (destinations.get(folder) ?? 0) + 1);
      }
      if (performance.now() - pausedAt < pauseEveryMs) continue;
      task.progress(plan.length, plan.length < count ? count : null);
      await setImmediate();
      if (task.signal.aborted) throw new Failure('cancelled', 'Planning was cancelled.');
      pausedAt = performance.now();
    }
  }

  const draft = await draftOf(edit, await freshItems(sources, present), sources);
  await addAll(draft.steps);
  await addAll(Iterator.from(sources.catalog.select({ ids: away })).map(skipAway));

  const { libraryFolder } = draft;
  if (libraryFolder && !sources.scanner.folderOf(libraryFolder)) plan.libraryFolder = libraryFolder;
  if (edit.kind === 'keywords') plan.chosenKeywords = edit.add;
  if (edit.kind === 'set') plan.chosenKeywords = edit.addKeywords;
  summary.title = draft.title(summary.changes);
  summary.notes = draft.notes?.() ?? [];
  summary.destinations = [...destinations]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .slice(0, mostDestinations)
    .map(([path, items]) => ({ path, count: items }));
}
