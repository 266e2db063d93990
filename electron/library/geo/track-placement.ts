import type { Proposal } from '../../../shared/api/geo.ts';
import type { Matching } from '../../../shared/edits/locating.ts';
import type { Item, Position } from '../../../shared/item.ts';
import { formatSeconds } from '../../../shared/duration.ts';
import { counted } from '../../../shared/wording.ts';
import { offsetMinutes, parseZone } from '../../../shared/zones.ts';
import { keptReason } from '../edits/planners/locating/position-step.ts';
import { cameraClock, timeFault, type Moment } from './camera-clock.ts';
import { proposeOffset } from './offset-proposal.ts';
import { matchAt, type Neighbours } from './track-match.ts';
import type { Track } from './tracks/track.ts';

export type Placement = { position: Position } | { reason: string };

/** To the second, and from an hour on to the minute. */
function span(ms: number): string {
  const precision = ms < 3_600_000 ? 1 : 60;
  return formatSeconds(Math.round(ms / 1000 / precision) * precision).replace('+', '');
}

/** Times are told as the camera's clock shows them. */
function missReason({ before, after }: Neighbours, { instant, offset }: Moment): string {
  const clock = (time: number) =>
    new Date(time + offsetMinutes(offset) * 60_000).toISOString().slice(0, 16).replace('T', ' ');
  if (before && after) {
    const ends = `from ${clock(before.time)} to ${clock(after.time)} ${offset}`;
    return `Taken in a gap of ${span(after.time - before.time)} in the track, ${ends}.`;
  }
  if (before) {
    return `Taken ${span(instant - before.time)} after the track ends (${clock(before.time)} ${offset}).`;
  }
  if (after) {
    return `Taken ${span(after.time - instant)} before the track starts (${clock(after.time)} ${offset}).`;
  }
  return 'The track has no points.';
}

function basisText({ basis, offset }: Moment): string {
  if (basis.kind === 'own') return 'as recorded in the file';
  const zone = basis.zone === offset ? offset : `${basis.zone} (${offset})`;
  return basis.kind === 'given' ? `${zone}, as given` : `${zone}, where the track runs`;
}

/** Places photos on tracks one by one, and then tells how that went as a whole. */
export class TrackPlacement {
  matched = 0;
  readonly #tracks: readonly Track[];
  readonly #matching: Matching;
  readonly #clock: ReturnType<typeof cameraClock>;
  readonly #moments: Moment[] = [];

  constructor(tracks: readonly Track[], matching: Matching) {
    this.#tracks = tracks;
    this.#matching = matching;
    this.#clock = cameraClock(tracks, matching.zone === null ? null : parseZone(matching.zone));
  }

  /** How many photos were looked for on the tracks. */
  get wanted(): number {
    return this.#moments.length;
  }

  place({ taken, gps }: Pick<Item, 'taken' | 'gps'>): Placement {
    const { overwrite, clockOffset, maxGap } = this.#matching;
    const reason = gps && !overwrite ? keptReason : timeFault(taken);
    if (reason) return { reason };
    const moment = this.#clock(taken, clockOffset);
    const match = matchAt(this.#tracks, moment.instant, maxGap * 1000);
    this.#moments.push(moment);
    if (!match.position) return { reason: missReason(match, moment) };
    this.matched++;
    return { position: match.position };
  }

  /** The commonest few. */
  zoneSentences(): string[] {
    return [...Map.groupBy(this.#moments, basisText)]
      .sort(([, a], [, b]) => b.length - a.length)
      .slice(0, 3)
      .map(([text, { length }]) => `Time zone of ${counted(length, 'photo')}: ${text}.`);
  }

  proposal(): Proposal | null {
    return proposeOffset(this.#tracks, this.#moments, this.#matching);
  }
}
