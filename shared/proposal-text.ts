import type { MatchPreview, Proposal } from './api/geo.ts';
import { formatSeconds } from './duration.ts';
import { counted } from './wording.ts';

/** Says what a proposed correction of the camera's clock would do, and how sure it is. */
export function proposalText(
  { matched, wanted }: Pick<MatchPreview, 'matched' | 'wanted'>,
  proposal: Proposal,
): string {
  const offset = `a clock offset of ${formatSeconds(proposal.clockOffset)}`;
  const cure = proposal.zone ? `the zone ${proposal.zone} (or ${offset})` : offset;
  const sentences = [
    `The track places ${matched} of ${counted(wanted, 'photo')}.`,
    `Was the camera left on home time? With ${cure} it places ${proposal.matched}.`,
  ];
  if (proposal.rivals > 0) {
    const rivals = counted(proposal.rivals, 'other offset fits', 'other offsets fit');
    sentences.push(`${rivals} as many, so check the positions.`);
  }
  return sentences.join(' ');
}
