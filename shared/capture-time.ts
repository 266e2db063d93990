export type TimeSource =
  'sidecar' | 'exif' | 'xmp' | 'iptc' | 'quicktime' | 'takeout' | 'name' | 'mtime';

/**
 * Where the offset came from. `tag` is written in the file; `position`, `gps-time` and `name` are
 * inferred. `utc` marks a UTC time shown as it stands, since nothing tells the local zone.
 */
export type OffsetSource = 'tag' | 'position' | 'gps-time' | 'name' | 'utc';

/** When a photo was taken. It never depends on the computer's zone. */
export interface CaptureTime {
  /** The wall clock, `2019-11-20T14:03:07`, with a fraction where the file has one. */
  local: string;
  /** `+02:00`. */
  offset: string | null;
  source: TimeSource;
  offsetSource: OffsetSource | null;
}

/** A file's modification time stands in for a date that nothing records. */
export function isGuess(taken: CaptureTime): boolean {
  return taken.source === 'mtime';
}
