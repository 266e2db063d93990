import type { Outing, SamplePhoto } from './outings.ts';

const cameras = {
  first: { Make: 'FUJIFILM', Model: 'X-T5', lens: 'XF16-55mmF2.8 R LM WR', slowByMinutes: 0 },
  second: {
    Make: 'Canon',
    Model: 'Canon EOS R6',
    lens: 'RF24-105mm F4 L IS USM',
    slowByMinutes: 83,
  },
};

function degrees(value: number): string {
  return `${Math.round(Math.abs(value) * 1e6)}/1000000 0/1 0/1`;
}

export function exifOf({ date, place }: Outing, photo: SamplePhoto) {
  const { Make, Model, lens, slowByMinutes } = cameras[photo.second ? 'second' : 'first'];
  const clock = new Date(Date.parse(`${date}T${photo.time}:00Z`) - slowByMinutes * 60_000);
  const taken = clock.toISOString().slice(0, 19).replace('T', ' ').replaceAll('-', ':');
  const dark = photo.palette === 'night' || photo.palette === 'polar';
  const shot = {
    DateTimeOriginal: taken,
    DateTimeDigitized: taken,
    LensModel: lens,
    FocalLength: `${24 + (photo.seed % 4) * 9}/1`,
    FNumber: dark ? '4/1' : '8/1',
    ExposureTime: dark ? '10/1' : `1/${125 * 2 ** (photo.seed % 3)}`,
    ISOSpeedRatings: dark ? '3200' : '200',
  };
  const exif: Record<string, Record<string, string>> = { IFD0: { Make, Model }, IFD2: shot };
  if (place === 'on the track') return exif;
  const lat = place.lat + Math.sin(photo.seed * 2.4) * 0.004;
  const lon = place.lon + Math.cos(photo.seed * 2.4) * 0.006;
  exif.IFD2 = { ...shot, OffsetTimeOriginal: place.offset };
  exif.IFD3 = {
    GPSVersionID: '2 3 0 0',
    GPSLatitudeRef: lat < 0 ? 'S' : 'N',
    GPSLatitude: degrees(lat),
    GPSLongitudeRef: lon < 0 ? 'W' : 'E',
    GPSLongitude: degrees(lon),
  };
  return exif;
}

/** The sample's own texts hold nothing that XML would need escaped. */
export function xmpOf(
  outing: Outing,
  { keywords = [], title, caption, rating }: SamplePhoto,
): string {
  const paths = [...outing.keywords, ...keywords];
  const bag = (tag: string, values: string[]) =>
    values.length > 0 &&
    `<${tag}><rdf:Bag>${values.map((value) => `<rdf:li>${value}</rdf:li>`).join('')}</rdf:Bag></${tag}>`;
  const text = (tag: string, value?: string) =>
    value && `<${tag}><rdf:Alt><rdf:li xml:lang="x-default">${value}</rdf:li></rdf:Alt></${tag}>`;
  return [
    '<?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/">',
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    '<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"',
    ' xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:lr="http://ns.adobe.com/lightroom/1.0/">',
    bag(
      'dc:subject',
      paths.map((path) => path.slice(path.lastIndexOf('|') + 1)),
    ),
    bag('lr:hierarchicalSubject', paths),
    text('dc:title', title),
    text('dc:description', caption),
    rating && `<xmp:Rating>${rating}</xmp:Rating>`,
    '</rdf:Description></rdf:RDF></x:xmpmeta>',
    '<?xpacket end="w"?>',
  ]
    .filter(Boolean)
    .join('\n');
}
