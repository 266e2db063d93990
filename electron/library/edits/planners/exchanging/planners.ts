import type { exchangingEdits } from '../../../../../shared/edits/exchanging.ts';
import { pending } from '../../../runtime/pending.ts';
import type { Planners } from '../../planner.ts';

export const exchangingPlanners: Planners<typeof exchangingEdits> = pending('planners');
