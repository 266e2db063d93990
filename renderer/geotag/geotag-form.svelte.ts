import type { TrackSummary } from '../../shared/api/geo.ts';
import { formatSeconds, parseSeconds } from '../../shared/duration.ts';
import type { EditRequest } from '../../shared/edits/edit.ts';
import { defaultMaxGap, type Matching } from '../../shared/edits/locating.ts';
import { Failure } from '../../shared/failure.ts';
import type { ItemId, Position } from '../../shared/item.ts';
import type { Selection } from '../../shared/selection.ts';
import { parseZone } from '../../shared/zones.ts';
import { call } from '../api/client.ts';
import { shownFailure } from '../ui/remote.svelte.ts';

export type Way = 'track' | 'photos' | 'point' | 'copy' | 'names' | 'remove';

/** A track file that the user has chosen. */
type TrackEntry = { path: string } & (
  | { state: 'reading' }
  | { state: 'read'; summary: TrackSummary }
  | { state: 'failed'; message: string }
);

type Reading<Value> = { value: Value; mistake: null } | { value: undefined; mistake: string };

function reading<Value>(read: () => Value): Reading<Value> {
  try {
    return { value: read(), mistake: null };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { value: undefined, mistake: error.message };
  }
}

/** The options of the Geotag sheet, and the edit that they make. */
export class GeotagForm {
  readonly selection: Selection;
  way: Way;
  tracks = $state.raw<TrackEntry[]>([]);
  photosQuery = $state('');
  zoneText = $state('');
  offsetText = $state('');
  gapText = $state(formatSeconds(defaultMaxGap).replace('+', ''));
  overwrite = $state(false);
  places = $state(false);
  point = $state.raw<Position | null>(null);
  pointText = $state('');
  /** The photo whose position is copied. */
  model = $state<ItemId | null>(null);
  /** The photo that the next click on the map is about. */
  witness = $state<ItemId | null>(null);

  readonly zone = $derived(reading(() => (this.zoneText.trim() ? parseZone(this.zoneText) : null)));
  readonly offset = $derived(reading(() => parseSeconds(this.offsetText.trim() || '0')));
  readonly gap = $derived(reading(() => Math.abs(parseSeconds(this.gapText))));

  constructor(selection: Selection, way: Way) {
    this.selection = selection;
    this.way = $state(way);
  }

  get usesTrack(): boolean {
    return this.way === 'track' || this.way === 'photos';
  }

  /** Null while there is no track, or a field has a mistake in it. */
  get matching(): Matching | null {
    const files = this.tracks.filter(({ state }) => state === 'read').map(({ path }) => path);
    const [zone, clockOffset, maxGap] = [this.zone.value, this.offset.value, this.gap.value];
    if (!this.usesTrack || (this.way === 'track' && files.length === 0)) return null;
    if (zone === undefined || clockOffset === undefined || maxGap === undefined) return null;
    const source = this.way === 'track' ? { files } : { photos: this.photosQuery };
    return { source, zone, clockOffset, maxGap, overwrite: this.overwrite };
  }

  get edit(): EditRequest | null {
    const { overwrite, places, point, model, matching } = this;
    switch (this.way) {
      case 'track':
      case 'photos':
        return matching && { kind: 'geotag', ...matching, places };
      case 'point':
        return point && { kind: 'position', at: point, overwrite, places };
      case 'copy':
        return model === null ? null : { kind: 'position', at: { item: model }, overwrite, places };
      case 'names':
        return { kind: 'place-names', overwrite };
      case 'remove':
        return { kind: 'remove-position' };
    }
  }

  setOffset(seconds: number): void {
    this.offsetText = seconds === 0 ? '' : formatSeconds(seconds);
  }

  async addTracks(paths: string[]): Promise<void> {
    if (paths.length > 0) this.way = 'track';
    const entries = paths.map((path): TrackEntry => ({ path, state: 'reading' }));
    this.tracks = [...this.tracks.filter(({ path }) => !paths.includes(path)), ...entries];
    for (const { path } of entries) {
      const entry = await call('tracks.read', { path }).then(
        (summary): TrackEntry => ({ path, state: 'read', summary }),
        (error): TrackEntry => ({ path, state: 'failed', message: shownFailure(error).message }),
      );
      this.tracks = this.tracks.map((other) => (other.path === path ? entry : other));
    }
  }

  removeTrack(path: string): void {
    this.tracks = this.tracks.filter((entry) => entry.path !== path);
  }
}
