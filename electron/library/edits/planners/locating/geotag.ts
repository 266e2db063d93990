import { proposalText } from '../../../../../shared/proposal-text.ts';
import { counted } from '../../../../../shared/wording.ts';
import { TrackPlacement } from '../../../geo/track-placement.ts';
import { loadTracks } from '../../../geo/track-sources.ts';
import { skip, type Planner, type Step } from '../../planner.ts';
import { positionStep } from './position-step.ts';

export const planGeotag: Planner<'geotag'> = async (edit, items, { catalog, places }) => {
  const { tracks, notes } = await loadTracks(edit, items, catalog);
  const placement = new TrackPlacement(tracks, edit);

  function* steps(): Iterable<Step> {
    for (const item of items) {
      const placed = placement.place(item);
      if ('reason' in placed) yield skip(item, placed.reason);
      else yield positionStep(item, placed.position, edit.places ? places : null);
    }
  }

  return {
    title: (changes) => `Geotag ${counted(changes, 'photo')}`,
    steps: steps(),
    notes() {
      const proposal = placement.proposal();
      const proposed = proposal ? [proposalText(placement, proposal)] : [];
      return [...notes, ...placement.zoneSentences(), ...proposed];
    },
  };
};
