import { cameraName } from './camera-name.ts';
import type { Stated } from './file-record.ts';
import { keysNamed, numberOf, textOf, type RawTags } from './tag-values.ts';

export const equipmentTagNames = `Make Model AndroidMake AndroidModel LensModel Lens ISO FocalLength
  FNumber ApertureValue ExposureTime ShutterSpeedValue ContentIdentifier`.split(/\s+/);

/** What is asked of maker notes. The lens is wanted by name, not by number. */
export const makerNoteArguments = ['-Composite:LensID', '-LensType', '-LensModel', '-ISO#'].concat(
  '-ContentIdentifier',
);

/** The tags from which ExifTool works out a lens's name, and Canon's ISO. */
export const lensIngredients = `LensType LensType2 LensType3 RFLensType LensSpec LensIDNumber
  LensFStops MCUVersion FocalLength MinFocalLength MaxFocalLength LensFocalRange LensFocalLength
  MaxAperture MaxApertureValue MaxApertureAtMinFocal MaxApertureAtMaxFocal FocalUnits LensTypeMake
  LensTypeModel CameraISO BaseISO AutoISO`.split(/\s+/);

const takesLenses =
  /^(Canon EOS|Nikon (D|Z|1 )|Sony (DSLR|SLT|NEX|ILC)|Pentax (K|\*ist|Q|645)|Olympus (E-|PEN)|Panasonic DM?C-[GLS]\d?[A-Z]?\d|Leica [MSTC]|Samsung (NX|GX)|Sigma |Konica Minolta (DYNAX|MAXXUM))/i;
const keepsIsoInMakerNotes = /^(Canon|Nikon|Pentax|Casio|Minolta|Panasonic|Kodak|Olympus)/;
const predatesLivePhotos = /^Apple iPhone( [345]\w*| 6( Plus)?)?$/;

/** Maker notes double the cost of a read, so a JPEG's are read only for what its EXIF lacks. */
export function needsMakerNotes({ camera = '', lens, iso }: Stated): boolean {
  if (camera.startsWith('Apple')) return !predatesLivePhotos.test(camera);
  if (lens === undefined && takesLenses.test(camera)) return true;
  return iso === undefined && keepsIsoInMakerNotes.test(camera);
}

/** The standard groups first, then whichever has the tag. */
function anywhere(tags: RawTags, name: string): string[] {
  return [`IFD0:${name}`, `ExifIFD:${name}`, ...keysNamed(tags, name)];
}

function positive(tags: RawTags, ...names: string[]): number | undefined {
  for (const key of names.flatMap((name) => anywhere(tags, name))) {
    const value = numberOf(tags, key);
    if (value !== undefined && value > 0) return Number(value.toPrecision(6));
  }
  return undefined;
}

function lensOf(tags: RawTags): string | undefined {
  const keys = ['ExifIFD:LensModel', 'XMP-exifEX:LensModel', 'XMP-aux:Lens', 'Composite:LensID'];
  return [...keys, ...keysNamed(tags, 'LensModel'), 'Leica:LensType', 'Panasonic:LensType']
    .map((key) => textOf(tags, key))
    .find((name) => name && /[a-z]/i.test(name) && !/^(unknown|n\/a|none|0\.0 ?mm)/i.test(name));
}

/** AVCHD gives the maker as a number. */
const avchdMakers: Record<string, string> = { 259: 'Panasonic', 264: 'Sony', 4113: 'Canon' };

export function readEquipment(tags: RawTags): Stated {
  const make = textOf(tags, ...anywhere(tags, 'Make'), 'Keys:AndroidMake') ?? '';
  const model = textOf(tags, ...anywhere(tags, 'Model'), 'Keys:AndroidModel');
  const aperture = positive(tags, 'FNumber', 'ApertureValue');
  return {
    camera: cameraName(/^\d+$/.test(make) ? avchdMakers[make] : make, model),
    lens: lensOf(tags),
    iso: positive(tags, 'ISO'),
    focal: positive(tags, 'FocalLength'),
    aperture: aperture && Number(aperture.toFixed(2)),
    exposure: positive(tags, 'ExposureTime', 'ShutterSpeedValue'),
  };
}
