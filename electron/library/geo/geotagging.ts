import { basename } from 'node:path';
import zoneAt from '@photostructure/tz-lookup';
import type { Line, MatchPreview, TrackSummary } from '../../../shared/api/geo.ts';
import type { Matching } from '../../../shared/edits/locating.ts';
import { Failure } from '../../../shared/failure.ts';
import type { Item, ItemId, Position } from '../../../shared/item.ts';
import type { Selection } from '../../../shared/selection.ts';
import { clockAt, parseZone } from '../../../shared/zones.ts';
import type { Services } from '../services.ts';
import { cameraClock, timeFault } from './camera-clock.ts';
import { evenSample } from './offset-proposal.ts';
import { pinOf, type Pinnable } from './pin.ts';
import { loadTrack } from './track-cache.ts';
import { findTracks } from './track-finder.ts';
import { trackLines } from './track-lines.ts';
import { passAt } from './track-pass.ts';
import { TrackPlacement } from './track-placement.ts';
import { loadTracks, periodOf } from './track-sources.ts';
import type { TrackFile } from './tracks/track-file.ts';
import { fixAt } from './tracks/track.ts';

type Photo = Pinnable & Pick<Item, 'taken' | 'gps'>;

const mostPins = 2000;
const allTime = { from: -Infinity, to: Infinity };

function summaryOf(path: string, { track, untimed, unplaced }: TrackFile): TrackSummary {
  const points = track.times.length;
  const [start = '', end = ''] = [fixAt(track, 0), fixAt(track, points - 1)].flatMap((fix) =>
    fix ? [clockAt(fix.time, zoneAt(fix.lat, fix.lon)).local] : [],
  );
  return { path, name: basename(path), points, skipped: untimed + unplaced, start, end };
}

/** What the Geotag sheet asks while the user adjusts it. Nothing here changes a photo. */
export class Geotagging {
  readonly #services: Services;
  #latest: { selection: string; photos: Photo[] } | undefined;

  constructor(services: Services) {
    this.#services = services;
    services.events.subscribe(({ name }) => {
      if (name === 'items') this.#latest = undefined;
    });
  }

  /** Kept between calls, since each move of the slider asks about the same photos. */
  #photos(selection: Selection): Photo[] {
    const key = JSON.stringify(selection);
    if (this.#latest?.selection !== key) {
      const photos: Photo[] = [];
      for (const item of this.#services.catalog.select(selection)) {
        const { id, name, previewKey, orientation, taken, gps, status } = item;
        if (status === 'offline' || status === 'missing') continue;
        photos.push({ id, name, previewKey, orientation, taken, gps });
      }
      this.#latest = { selection: key, photos };
    }
    return this.#latest.photos;
  }

  async #tracks(selection: Selection, matching: Matching) {
    return (await loadTracks(matching, this.#photos(selection), this.#services.catalog)).tracks;
  }

  async read(path: string): Promise<TrackSummary> {
    return summaryOf(path, await loadTrack(path));
  }

  async find(selection: Selection): Promise<TrackSummary[]> {
    const period = periodOf(this.#photos(selection), 0);
    if (!period) return [];
    const summaries = await findTracks(this.#services, period, summaryOf);
    return summaries.sort((a, b) => a.start.localeCompare(b.start));
  }

  /** A track that misses the photos' dates is drawn whole: the camera's date may be wrong. */
  async lines(selection: Selection, matching: Matching): Promise<Line[]> {
    const tracks = await this.#tracks(selection, matching);
    const period = periodOf(this.#photos(selection), matching.clockOffset) ?? allTime;
    const lines = trackLines(tracks, period, matching.maxGap * 1000);
    return lines.length > 0 ? lines : trackLines(tracks, allTime, matching.maxGap * 1000);
  }

  async preview(selection: Selection, matching: Matching): Promise<MatchPreview> {
    const placement = new TrackPlacement(await this.#tracks(selection, matching), matching);
    const placed = this.#photos(selection).flatMap((photo) => {
      const result = placement.place(photo);
      return 'position' in result ? [{ photo, position: result.position }] : [];
    });
    return {
      wanted: placement.wanted,
      matched: placement.matched,
      pins: evenSample(placed, mostPins).map(({ photo, position }) => pinOf(photo, position)),
      proposal: placement.proposal(),
    };
  }

  async clockOffset(selection: Selection, matching: Matching, id: ItemId, at: Position) {
    const item = this.#services.catalog.get(id);
    if (!item) throw new Failure('not-found', 'That photo is no longer in the library.');
    const fault = timeFault(item.taken);
    if (fault) throw new Failure('invalid', `${item.name} cannot set the clock. ${fault}`);
    const tracks = await this.#tracks(selection, matching);
    const clock = cameraClock(tracks, matching.zone === null ? null : parseZone(matching.zone));
    const instantWith = (seconds: number) => clock(item.taken, seconds).instant;
    const pass = passAt(tracks, at, instantWith(matching.clockOffset), matching.maxGap * 1000);
    if (!pass) throw new Failure('invalid', 'The track has no points.');
    const corrected = (seconds: number) =>
      seconds + Math.round((pass.time - instantWith(seconds)) / 1000);
    // A correction of months may carry the clock into summer time, which a second one makes up for.
    return corrected(corrected(matching.clockOffset));
  }
}
