/** Makers as they sign their files, and as people know them. */
const brands: readonly (readonly [RegExp, string])[] = [
  [/^(eastman )?kodak/i, 'Kodak'],
  [/^(asahi|pentax)/i, 'Pentax'],
  [/^(hewlett|hp\b)/i, 'HP'],
  [/^fuji/i, 'Fujifilm'],
  [/^konica minolta/i, 'Konica Minolta'],
  [/^om digital/i, 'OM System'],
  [/^lge?\b/i, 'LG'],
  [/^seiko epson/i, 'Epson'],
  [/^sony ericsson/i, 'Sony Ericsson'],
  [/^phase one/i, 'Phase One'],
  [/^research in motion/i, 'BlackBerry'],
];

const companyWords =
  /[ ,.]+(corp|co\b|company|inc\b|ltd|imaging|optical|electr|camera|computer|techwin|ag\b|gmbh).*|\.$/i;

function brandOf(make: string): string {
  const known = brands.find(([pattern]) => pattern.test(make));
  if (known) return known[1];
  const name = make.replace(companyWords, '');
  const isShouted = name.length > 3 && name === name.toUpperCase();
  if (!isShouted && name !== name.toLowerCase()) return name;
  return name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
}

/** "NIKON CORPORATION" and "NIKON D90" make "Nikon D90". */
export function cameraName(make = '', model = ''): string | undefined {
  const tidyModel = model.replace(/\s+/g, ' ').replace(/( zoom)? digital camera$/i, '');
  // Ricoh has made Pentax cameras since 2011.
  const brand = /^pentax/i.test(tidyModel) ? 'Pentax' : brandOf(make);
  const repeatsBrand = tidyModel.toLowerCase().startsWith(brand.toLowerCase());
  const rest = repeatsBrand ? tidyModel.slice(brand.length) : tidyModel;
  return `${brand} ${rest.trim()}`.trim() || undefined;
}
