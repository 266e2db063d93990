import type { Likeness, Resolution } from '../../../../shared/api/health.ts';
import { mergeOf } from '../../../../shared/duplicate-merge.ts';
import { editSchema, type EditRequest } from '../../../../shared/edits/edit.ts';
import { Failure } from '../../../../shared/failure.ts';
import type { Item, ItemId } from '../../../../shared/item.ts';
import { trashItems } from '../../edits/trash.ts';
import type { Task } from '../../runtime/tasks.ts';
import type { Services } from '../../services.ts';
import { choiceToMake } from './choices.ts';
import { likenessTable } from './likeness-table.ts';
import { objectionTo } from './safeguards.ts';

function mergingEdits(keeper: Item, copies: readonly Item[]): EditRequest[] {
  const { keywords, people, rating, fills } = mergeOf(keeper, copies);
  const edits = fills.map(({ from, fields }): EditRequest => ({
    kind: 'copy-metadata',
    from: from.id,
    fields,
  }));
  if (keywords.length > 0 || people.length > 0 || rating !== null) {
    const values = rating === null ? {} : { rating };
    edits.push({ kind: 'set', values, addKeywords: keywords, addPeople: people });
  }
  return edits;
}

/** Answers with what went wrong, if anything did. */
async function merge({ edits }: Services, keeper: Item, copies: readonly Item[]) {
  for (const request of mergingEdits(keeper, copies)) {
    const edit = editSchema.safeParse(request);
    if (!edit.success) return `${edit.error.issues[0]?.message ?? 'a value is not allowed'}.`;
    const selection = { ids: [keeper.id] };
    const result = await edits.calls['edits.apply']({ selection, edit: edit.data });
    const [failure] = result.failures;
    if (failure) return failure.message;
    if (result.cancelled) return 'It was cancelled.';
  }
  return null;
}

interface Decision {
  kind: Likeness;
  keeper: Item;
  copies: readonly Item[];
  /** Whether the user has seen this group, and so which values will go. */
  reviewed: boolean;
}

async function resolveGroup(
  services: Services,
  { kind, keeper, copies, reviewed }: Decision,
): Promise<Resolution> {
  const { catalog } = services;
  const objection = async (kept: Item, copy: Item) =>
    (reviewed ? null : await choiceToMake(kept, copy)) ??
    objectionTo(services, { kind, keeper: kept, copy });
  const kept: Resolution['kept'] = [];
  const going: Item[] = [];
  // Nothing is merged from a copy that will have to stay.
  const needsMerge = mergingEdits(keeper, copies).length > 0;
  for (const copy of copies) {
    const message = needsMerge ? await objection(keeper, copy) : null;
    if (message) kept.push({ path: copy.path, message });
    else going.push(copy);
  }
  const fault = going.length > 0 ? await merge(services, keeper, going) : null;
  if (fault) {
    const message = `Its details could not be merged into ${keeper.name}: ${fault}`;
    return { trashed: 0, kept: [...kept, ...going.map(({ path }) => ({ path, message }))] };
  }
  const { trashed, failures } = await trashItems(services, going, {
    async check(copy) {
      const current = catalog.get(keeper.id);
      if (!current) return 'The copy to keep is no longer in the library.';
      const reason = await objection(current, copy);
      if (reason) return reason;
      if (mergingEdits(current, [copy]).length > 0) {
        return `It has details that ${keeper.name} did not take over.`;
      }
      catalog.albums.handOver([copy.id], keeper.id);
      return null;
    },
  });
  return { trashed: trashed.length, kept: [...kept, ...failures] };
}

export async function resolve(
  services: Services,
  { kind, keep, trash }: { kind: Likeness; keep: ItemId; trash: ItemId[] },
): Promise<Resolution> {
  const table = likenessTable(services);
  if (trash.includes(keep)) throw new Failure('invalid', 'One copy has to stay.');
  const keeper = services.catalog.get(keep);
  if (!keeper || !table.areInOneGroup(kind, [keep, ...trash])) {
    throw new Failure('invalid', 'These are not known to be copies of one photo. Search again.');
  }
  const copies = [...services.catalog.select({ ids: trash })];
  return resolveGroup(services, { kind, keeper, copies, reviewed: true }).finally(table.publish);
}

export async function resolveAll(
  services: Services,
  kind: Likeness,
  task: Task,
): Promise<Resolution> {
  const table = likenessTable(services);
  const total = table.counts().groups[kind];
  const all: Resolution = { trashed: 0, kept: [] };
  let done = 0;
  try {
    for (const { items } of table.groups(kind)) {
      const [keeper, ...copies] = items;
      if (!keeper || task.signal.aborted) break;
      const { trashed, kept } = await resolveGroup(services, {
        kind,
        keeper,
        copies,
        reviewed: false,
      });
      all.trashed += trashed;
      all.kept.push(...kept);
      task.progress(++done, total);
    }
    return all;
  } finally {
    table.publish();
  }
}
