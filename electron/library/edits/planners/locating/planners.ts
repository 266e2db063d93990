import type { locatingEdits } from '../../../../../shared/edits/locating.ts';
import { pending } from '../../../runtime/pending.ts';
import type { Planners } from '../../planner.ts';

export const locatingPlanners: Planners<typeof locatingEdits> = pending('planners');
