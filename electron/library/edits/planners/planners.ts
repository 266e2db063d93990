import type { EditKind, EditOf } from '../../../../shared/edits/edit.ts';
import type { Item } from '../../../../shared/item.ts';
import type { Draft, Planner, PlanSources } from '../planner.ts';
import { datingPlanners } from './dating/planners.ts';
import { describingPlanners } from './describing/planners.ts';
import { exchangingPlanners } from './exchanging/planners.ts';
import { locatingPlanners } from './locating/planners.ts';
import { organisingPlanners } from './organising/planners.ts';

const planners: { [Kind in EditKind]: Planner<Kind> } = {
  ...describingPlanners,
  ...datingPlanners,
  ...organisingPlanners,
  ...locatingPlanners,
  ...exchangingPlanners,
};

export function draftOf<Kind extends EditKind>(
  edit: EditOf<Kind> & { kind: Kind },
  items: Iterable<Item>,
  sources: PlanSources,
): Draft | Promise<Draft> {
  const planner: Planner<Kind> = planners[edit.kind];
  return planner(edit, items, sources);
}
