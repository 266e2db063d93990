export type FieldGroup = 'Description' | 'Creator' | 'Rights' | 'Location' | 'Workflow';

export interface TextFieldDeclaration {
  label: string;
  group: FieldGroup;
  /** How XMP stores it: one value, one for each language, or an ordered list (joined by "; "). */
  shape: 'text' | 'languages' | 'list';
  xmp: string;
  /** The IPTC tag, and how many bytes it holds. */
  iptc?: { tag: string; bytes: number };
  exif?: string;
  /** Other programs' tags for it: read last, and updated only where a file has them. */
  mirrors?: readonly string[];
  multiline?: true;
  /** The only values it takes. */
  choices?: readonly string[];
}

/**
 * The IPTC Core text fields, mapped as the Metadata Working Group does. Reading, writing, the
 * inspector, the flags of `set` and the table columns all follow from this table.
 */
const declarations = {
  title: {
    label: 'Title',
    group: 'Description',
    shape: 'languages',
    xmp: 'XMP-dc:Title',
    iptc: { tag: 'IPTC:ObjectName', bytes: 64 },
    mirrors: ['IFD0:XPTitle', 'Keys:Title', 'ItemList:Title', 'PNG:Title', 'XMP-acdsee:Caption'],
  },
  headline: {
    label: 'Headline',
    group: 'Description',
    shape: 'text',
    xmp: 'XMP-photoshop:Headline',
    iptc: { tag: 'IPTC:Headline', bytes: 256 },
  },
  caption: {
    label: 'Caption',
    group: 'Description',
    shape: 'languages',
    xmp: 'XMP-dc:Description',
    iptc: { tag: 'IPTC:Caption-Abstract', bytes: 2000 },
    exif: 'IFD0:ImageDescription',
    mirrors: [
      'XMP-tiff:ImageDescription',
      'Keys:Description',
      'ItemList:Description',
      'PNG:Description',
      'XMP-acdsee:Notes',
    ],
    multiline: true,
  },
  altText: {
    label: 'Alt text',
    group: 'Description',
    shape: 'languages',
    xmp: 'XMP-iptcCore:AltTextAccessibility',
    multiline: true,
  },
  descriptionWriter: {
    label: 'Description writer',
    group: 'Description',
    shape: 'text',
    xmp: 'XMP-photoshop:CaptionWriter',
    iptc: { tag: 'IPTC:Writer-Editor', bytes: 32 },
  },
  creator: {
    label: 'Creator',
    group: 'Creator',
    shape: 'list',
    xmp: 'XMP-dc:Creator',
    iptc: { tag: 'IPTC:By-line', bytes: 32 },
    exif: 'IFD0:Artist',
    mirrors: ['XMP-tiff:Artist', 'IFD0:XPAuthor', 'Keys:Author', 'ItemList:Artist', 'PNG:Author'],
  },
  jobTitle: {
    label: 'Job title',
    group: 'Creator',
    shape: 'text',
    xmp: 'XMP-photoshop:AuthorsPosition',
    iptc: { tag: 'IPTC:By-lineTitle', bytes: 32 },
  },
  contactAddress: {
    label: 'Address',
    group: 'Creator',
    shape: 'text',
    xmp: 'XMP-iptcCore:CreatorAddress',
    multiline: true,
  },
  contactCity: {
    label: 'Contact city',
    group: 'Creator',
    shape: 'text',
    xmp: 'XMP-iptcCore:CreatorCity',
  },
  contactState: {
    label: 'Contact state',
    group: 'Creator',
    shape: 'text',
    xmp: 'XMP-iptcCore:CreatorRegion',
  },
  contactPostalCode: {
    label: 'Postal code',
    group: 'Creator',
    shape: 'text',
    xmp: 'XMP-iptcCore:CreatorPostalCode',
  },
  contactCountry: {
    label: 'Contact country',
    group: 'Creator',
    shape: 'text',
    xmp: 'XMP-iptcCore:CreatorCountry',
  },
  contactPhone: {
    label: 'Phone',
    group: 'Creator',
    shape: 'text',
    xmp: 'XMP-iptcCore:CreatorWorkTelephone',
  },
  contactEmail: {
    label: 'Email',
    group: 'Creator',
    shape: 'text',
    xmp: 'XMP-iptcCore:CreatorWorkEmail',
  },
  contactWebsite: {
    label: 'Website',
    group: 'Creator',
    shape: 'text',
    xmp: 'XMP-iptcCore:CreatorWorkURL',
  },
  copyright: {
    label: 'Copyright',
    group: 'Rights',
    shape: 'languages',
    xmp: 'XMP-dc:Rights',
    iptc: { tag: 'IPTC:CopyrightNotice', bytes: 128 },
    exif: 'IFD0:Copyright',
    mirrors: ['XMP-tiff:Copyright', 'Keys:Copyright', 'ItemList:Copyright', 'PNG:Copyright'],
  },
  copyrightStatus: {
    label: 'Copyright status',
    group: 'Rights',
    shape: 'text',
    xmp: 'XMP-xmpRights:Marked',
    choices: ['copyrighted', 'public domain'],
  },
  usageTerms: {
    label: 'Usage terms',
    group: 'Rights',
    shape: 'languages',
    xmp: 'XMP-xmpRights:UsageTerms',
    multiline: true,
  },
  credit: {
    label: 'Credit',
    group: 'Rights',
    shape: 'text',
    xmp: 'XMP-photoshop:Credit',
    iptc: { tag: 'IPTC:Credit', bytes: 32 },
  },
  source: {
    label: 'Source',
    group: 'Rights',
    shape: 'text',
    xmp: 'XMP-photoshop:Source',
    iptc: { tag: 'IPTC:Source', bytes: 32 },
  },
  sublocation: {
    label: 'Sublocation',
    group: 'Location',
    shape: 'text',
    xmp: 'XMP-iptcCore:Location',
    iptc: { tag: 'IPTC:Sub-location', bytes: 32 },
  },
  city: {
    label: 'City',
    group: 'Location',
    shape: 'text',
    xmp: 'XMP-photoshop:City',
    iptc: { tag: 'IPTC:City', bytes: 32 },
  },
  state: {
    label: 'State',
    group: 'Location',
    shape: 'text',
    xmp: 'XMP-photoshop:State',
    iptc: { tag: 'IPTC:Province-State', bytes: 32 },
  },
  country: {
    label: 'Country',
    group: 'Location',
    shape: 'text',
    xmp: 'XMP-photoshop:Country',
    iptc: { tag: 'IPTC:Country-PrimaryLocationName', bytes: 64 },
  },
  countryCode: {
    label: 'Country code',
    group: 'Location',
    shape: 'text',
    xmp: 'XMP-iptcCore:CountryCode',
    iptc: { tag: 'IPTC:Country-PrimaryLocationCode', bytes: 3 },
  },
  instructions: {
    label: 'Instructions',
    group: 'Workflow',
    shape: 'text',
    xmp: 'XMP-photoshop:Instructions',
    iptc: { tag: 'IPTC:SpecialInstructions', bytes: 256 },
    multiline: true,
  },
  jobId: {
    label: 'Job id',
    group: 'Workflow',
    shape: 'text',
    xmp: 'XMP-photoshop:TransmissionReference',
    iptc: { tag: 'IPTC:OriginalTransmissionReference', bytes: 32 },
  },
} as const satisfies Record<string, TextFieldDeclaration>;

export type TextField = keyof typeof declarations;

export const textFields: Record<TextField, TextFieldDeclaration> = declarations;

export function isTextField(name: string): name is TextField {
  return Object.hasOwn(declarations, name);
}

export const textFieldNames: TextField[] = Object.keys(declarations).filter(isTextField);

/** One value for each text field. */
export function mapTextFields<T>(valueOf: (field: TextField) => T): Record<TextField, T> {
  // Object.fromEntries forgets that every key is present.
  return Object.fromEntries(textFieldNames.map((name) => [name, valueOf(name)])) as Record<
    TextField,
    T
  >;
}
