import type { FileRole } from '../../../shared/item.ts';

const rawFormats = new Set(
  `3FR ARQ ARW CR2 CR3 CRW DCR DNG ERF FFF GPR IIQ K25 KDC MEF MOS MRW NEF NRW ORF ORI PEF RAF RAW
   RW2 RWL SR2 SRF SRW X3F`.split(/\s+/),
);

/** Which kinds of metadata a format takes, beside XMP. */
export interface WritableFormat {
  extensions: readonly string[];
  exif?: true;
  iptc?: true;
  /** Made of ISO boxes, which also say how it is turned. */
  container?: 'still' | 'movie';
}

const still = { extensions: ['heic', 'heif', 'hif', 'avif'], exif: true } as const;
const movie = { extensions: ['mp4', 'mov', 'm4v', 'qt'], container: 'movie' } as const;

const writableFormats: Record<string, WritableFormat> = {
  JPEG: { extensions: ['jpg', 'jpeg', 'jpe'], exif: true, iptc: true },
  TIFF: { extensions: ['tif', 'tiff'], exif: true, iptc: true },
  PNG: { extensions: ['png'], exif: true },
  APNG: { extensions: ['png', 'apng'], exif: true },
  WEBP: { extensions: ['webp'], exif: true },
  HEIC: { ...still, container: 'still' },
  HEIF: { ...still, container: 'still' },
  AVIF: { ...still, container: 'still' },
  MP4: movie,
  MOV: movie,
  M4V: movie,
  XMP: { extensions: ['xmp'] },
};

/** Null for a format that is never rewritten. */
export function writableFormat(format: string | null): WritableFormat | null {
  return writableFormats[format ?? ''] ?? null;
}

/** The extension under which ExifTool agrees to write a format. */
export function extensionOf(format: string | null): string | null {
  const { extensions = [] } = writableFormat(format) ?? {};
  return extensions.find((each) => each === format?.toLowerCase()) ?? extensions[0] ?? null;
}

/** ExifTool names WebP's variants apart ("Extended WEBP"), and adding metadata changes the variant. */
export function formatOf(fileType: string): string {
  return fileType.includes('WEBP') ? 'WEBP' : fileType;
}

/** Null for content that is no photo, video or sidecar. */
export function roleOf(format: string, mimeType: string): FileRole | null {
  if (format === 'XMP') return 'sidecar';
  if (rawFormats.has(format)) return 'raw';
  if (mimeType.startsWith('video/') || format === 'MXF') return 'video';
  return mimeType.startsWith('image/') || format === 'PSD' ? 'image' : null;
}
