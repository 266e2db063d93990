import type { FileRole } from '../../../shared/item.ts';

const extensions: [FileRole, string][] = [
  ['image', 'jpg jpeg jpe jfif jps mpo png apng webp gif tif tiff avif heic heif hif jxl jp2'],
  ['image', 'bmp psd psb insp'],
  ['raw', '3fr arq arw cr2 cr3 crw cs1 dcr dng erf fff gpr iiq k25 kdc mef mos mrw nef nrw'],
  ['raw', 'orf ori pef raf raw rw2 rwl sr2 srf srw x3f'],
  ['video', 'mp4 mov qt m4v 3gp 3g2 avi mts m2ts m2t mkv webm mpg mpeg wmv flv dv insv'],
  ['sidecar', 'xmp'],
  ['takeout', 'json'],
  // Adjustments by Apple, Camera Raw, ART, DxO, ON1 and RawTherapee; a video's thumbnail.
  ['companion', 'aae acr arp dop on1 pp3 thm'],
];

const roles = new Map(
  extensions.flatMap(([role, list]) => list.split(' ').map((ending) => [ending, role] as const)),
);

/** Thumbnail stores, trash cans and snapshots of file servers and operating systems. */
const systemDirectories = new Set([
  '@eadir',
  '@recycle',
  '@recently-snapshot',
  '#recycle',
  '#snapshot',
  '$recycle.bin',
  '__macosx',
  'lost+found',
  'network trash folder',
  'recycled',
  'recycler',
  'system volume information',
]);

/** Other programs' previews and managed libraries, which an edit from outside would corrupt. */
const privatePackage = /\.(lrdata|lrcat-data|lrlibrary|photoslibrary|photolibrary|aplibrary)$/i;

/** What a file is by its name; null for one that is not catalogued, as no hidden file is. */
export function roleByName(name: string): FileRole | null {
  const dot = name.lastIndexOf('.');
  if (dot < 1 || name.startsWith('.')) return null;
  return roles.get(name.slice(dot + 1).toLowerCase()) ?? null;
}

export function isMedia(role: FileRole | null): boolean {
  return role === 'image' || role === 'raw' || role === 'video';
}

export function isSkippedDirectory(name: string): boolean {
  return (
    name.startsWith('.') || systemDirectories.has(name.toLowerCase()) || privatePackage.test(name)
  );
}
