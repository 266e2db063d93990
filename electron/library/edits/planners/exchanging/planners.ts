import type { exchangingEdits } from '../../../../../shared/edits/exchanging.ts';
import type { Planners } from '../../planner.ts';

export const exchangingPlanners: Planners<typeof exchangingEdits> = {
  load: async (edit, _items, sources) => (await import('./load.ts')).planLoad(edit, sources),
};
