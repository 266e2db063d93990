import { textFieldNames } from '../fields.ts';
import { colourLabels, flags } from '../item.ts';
import type { QueryField } from './syntax.ts';

interface QueryFieldDeclaration {
  /** What it finds, for completion and help. */
  summary: string;
  example: string;
  /** The only values it takes. */
  choices?: readonly string[];
}

/** What `has:` and `no:` ask about, beside the text fields. */
export const traits = ['gps', 'keywords', 'date', 'people', 'place', 'raw', 'live'] as const;
const possessions = [...traits, ...textFieldNames];

export const queryFields: Record<QueryField, QueryFieldDeclaration> = {
  keyword: { summary: 'A keyword, with all below it', example: 'keyword:"Places|Italy"' },
  date: { summary: 'A year, month, day or range', example: 'date:2019-06..2019-08-15' },
  person: { summary: 'A person shown', example: 'person:Ada' },
  place: { summary: 'A town, region or country', example: 'place:Rome' },
  folder: { summary: 'A folder, with all below it', example: 'folder:Holidays' },
  album: { summary: 'An album, with all inside it', example: 'album:Best' },
  rating: { summary: 'Stars, from 0 to 5', example: 'rating:>=4' },
  label: { summary: 'A colour label', example: 'label:red', choices: [...colourLabels, 'none'] },
  flag: { summary: 'Picked or rejected', example: 'flag:pick', choices: [...flags, 'none'] },
  camera: { summary: 'Part of the camera’s name', example: 'camera:canon' },
  lens: { summary: 'Part of the lens’s name', example: 'lens:50mm' },
  iso: { summary: 'Sensitivity', example: 'iso:>1600' },
  focal: { summary: 'Focal length in millimetres', example: 'focal:24..70' },
  aperture: { summary: 'The f-number', example: 'aperture:<2.8' },
  kind: {
    summary: 'Photo, video or RAW',
    example: 'kind:video',
    choices: ['photo', 'video', 'raw'],
  },
  ext: { summary: 'A file’s extension', example: 'ext:heic' },
  name: { summary: 'The file’s name', example: 'name:IMG_12*' },
  title: { summary: 'Words of the title', example: 'title:harbour' },
  caption: { summary: 'Words of the caption', example: 'caption:"first day"' },
  has: { summary: 'Something is recorded', example: 'has:gps', choices: possessions },
  no: { summary: 'Something is not recorded', example: 'no:keywords', choices: possessions },
  is: {
    summary: 'A state that needs attention',
    example: 'is:missing',
    choices: ['offline', 'missing', 'duplicate', 'unreadable', 'implausible'],
  },
  near: { summary: 'Within a distance of a point', example: 'near:41.9,12.5,10km' },
  area: { summary: 'South, west, north, east', example: 'area:41,12,42,13' },
  path: { summary: 'One file, by its full path', example: 'path:/photos/a.jpg' },
  id: { summary: 'Items by number', example: 'id:1,2,3' },
};

export function isQueryField(name: string): name is QueryField {
  return Object.hasOwn(queryFields, name);
}
