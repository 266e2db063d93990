import { mapTextFields, textFields, type FieldGroup } from './fields.ts';

type ColumnGroup = FieldGroup | 'File' | 'Time and position' | 'Camera';

export interface ColumnDeclaration {
  label: string;
  group: ColumnGroup;
}

const column = (label: string, group: ColumnGroup): ColumnDeclaration => ({ label, group });

/** The columns that a table can have besides ExifTool's tags. Their names head the columns. */
export const tableColumns = {
  path: column('Path', 'File'),
  name: column('Name', 'File'),
  folder: column('Library folder', 'File'),
  files: column('All its files', 'File'),
  kind: column('Kind', 'File'),
  status: column('Status', 'File'),
  size: column('Size in bytes', 'File'),
  width: column('Width', 'File'),
  height: column('Height', 'File'),
  duration: column('Duration', 'File'),
  taken: column('Date', 'Time and position'),
  takenSource: column('Source of the date', 'Time and position'),
  lat: column('Latitude', 'Time and position'),
  lon: column('Longitude', 'Time and position'),
  alt: column('Altitude', 'Time and position'),
  gps: column('Position', 'Time and position'),
  place: column('Nearest town', 'Time and position'),
  keywords: column('Keywords', 'Description'),
  people: column('People', 'Description'),
  ...mapTextFields((field) => column(textFields[field].label, textFields[field].group)),
  rating: column('Rating', 'Workflow'),
  label: column('Label', 'Workflow'),
  flag: column('Flag', 'Workflow'),
  comment: column('JPEG comment', 'Workflow'),
  camera: column('Camera', 'Camera'),
  lens: column('Lens', 'Camera'),
  iso: column('ISO', 'Camera'),
  focal: column('Focal length', 'Camera'),
  aperture: column('Aperture', 'Camera'),
  exposure: column('Exposure', 'Camera'),
};

export type ColumnName = keyof typeof tableColumns;

export function isColumnName(name: string): name is ColumnName {
  return Object.hasOwn(tableColumns, name);
}

export const columnNames: ColumnName[] = Object.keys(tableColumns).filter(isColumnName);

export const defaultColumns: ColumnName[] = [
  'path',
  'taken',
  'title',
  'caption',
  'keywords',
  'people',
  'rating',
  'label',
  'flag',
  'creator',
  'copyright',
  'lat',
  'lon',
  'camera',
  'lens',
  'width',
  'height',
];

/** `alt-text`, `Alt Text` and `altText` are one heading. */
export function headingKey(heading: string): string {
  return heading.toLowerCase().replace(/[\s_-]/g, '');
}

export function columnNamed(heading: string): ColumnName | undefined {
  return columnNames.find((name) => headingKey(name) === headingKey(heading));
}
