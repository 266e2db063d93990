import type { describingEdits } from '../../../../../shared/edits/describing.ts';
import type { Planners } from '../../planner.ts';
import { planCopyMetadata, planSet } from './fields.ts';
import { planKeywords } from './keywords.ts';
import { planRotate } from './rotation.ts';

export const describingPlanners: Planners<typeof describingEdits> = {
  keywords: planKeywords,
  set: planSet,
  rotate: planRotate,
  'copy-metadata': planCopyMetadata,
};
