import type { datingEdits } from '../../../../../shared/edits/dating.ts';
import type { Planners } from '../../planner.ts';
import { planFromName, planFromTakeout, planSet } from './setting.ts';
import { planShift, planSync } from './shifting.ts';
import { planZone } from './zoning.ts';

export const datingPlanners: Planners<typeof datingEdits> = {
  'shift-dates': planShift,
  'set-date': planSet,
  'date-from-name': planFromName,
  'date-from-takeout': planFromTakeout,
  'set-zone': planZone,
  'sync-dates': planSync,
};
