import type { CaptureTime, OffsetSource, TimeSource } from '../../shared/capture-time.ts';
import type { Item } from '../../shared/item.ts';
import { byteSize } from '../../shared/wording.ts';

const timeSources: Record<TimeSource, string> = {
  sidecar: 'From the sidecar',
  exif: 'From EXIF',
  xmp: 'From XMP',
  iptc: 'From IPTC',
  quicktime: 'From QuickTime',
  takeout: 'From Google Takeout',
  name: 'From the file name',
  mtime: 'A guess from the file’s time',
};

const offsetSources: Record<OffsetSource, string> = {
  tag: '',
  position: ', inferred from the position',
  'gps-time': ', inferred from GPS time',
  name: ', inferred from the file name',
  utc: '; the local zone is not known',
};

const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

/** `20 Nov 2019` */
export function dayText(local: string): string {
  return day.format(Date.parse(`${local.slice(0, 10)}T00:00Z`));
}

/** `From EXIF · UTC+02:00, inferred from the position` */
export function timeOrigin({ source, offset, offsetSource }: CaptureTime): string {
  const zone =
    offset === null && offsetSource === null
      ? 'no zone'
      : `UTC${offset ?? ''}${offsetSources[offsetSource ?? 'tag']}`;
  return `${timeSources[source]} · ${zone}`;
}

function joined(...parts: (string | null | 0)[]): string {
  return parts.filter(Boolean).join(' · ');
}

const rounded = (value: number) => String(Math.round(value * 10) / 10);

/** `50 mm · ƒ/1.8 · 1/250 s · ISO 200` */
export function exposureText({
  focal,
  aperture,
  exposure,
  iso,
}: Pick<Item, 'focal' | 'aperture' | 'exposure' | 'iso'>): string {
  return joined(
    focal && `${rounded(focal)} mm`,
    aperture && `ƒ/${rounded(aperture)}`,
    exposure && (exposure < 0.3 ? `1/${Math.round(1 / exposure)} s` : `${rounded(exposure)} s`),
    iso && `ISO ${iso}`,
  );
}

/** `4000 × 3000 · 3.2 MB` */
export function sizeText({ width, height, duration, files }: Item): string {
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  return joined(
    width && height && `${width} × ${height}`,
    duration && `${rounded(duration)} s`,
    byteSize(bytes),
  );
}
