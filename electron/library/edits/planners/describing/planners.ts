import type { describingEdits } from '../../../../../shared/edits/describing.ts';
import { pending } from '../../../runtime/pending.ts';
import type { Planners } from '../../planner.ts';

export const describingPlanners: Planners<typeof describingEdits> = pending('planners');
