import type { organisingEdits } from '../../../../../shared/edits/organising.ts';
import { pending } from '../../../runtime/pending.ts';
import type { Planners } from '../../planner.ts';

export const organisingPlanners: Planners<typeof organisingEdits> = pending('planners');
