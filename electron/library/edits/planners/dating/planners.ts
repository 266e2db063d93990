import type { datingEdits } from '../../../../../shared/edits/dating.ts';
import { pending } from '../../../runtime/pending.ts';
import type { Planners } from '../../planner.ts';

export const datingPlanners: Planners<typeof datingEdits> = pending('planners');
