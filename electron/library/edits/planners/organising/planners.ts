import type { organisingEdits } from '../../../../../shared/edits/organising.ts';
import type { Planners } from '../../planner.ts';
import { planImport } from './importing.ts';
import { planMove } from './moving.ts';
import { planRename } from './renaming.ts';

export const organisingPlanners: Planners<typeof organisingEdits> = {
  rename: planRename,
  move: planMove,
  import: planImport,
};
