import type { SavedTemplate } from '../../shared/api/organise.ts';
import { defaultImportTemplate } from '../../shared/edits/organising.ts';
import { Failure } from '../../shared/failure.ts';
import { parseTemplate } from '../../shared/template/template.ts';

export const firstTemplate = '{date:%Y-%m-%d_%H%M%S}';

export const presets: SavedTemplate[] = [
  { name: 'Date and time', template: firstTemplate },
  { name: 'Date, then the name', template: '{date}_{name}' },
  { name: 'Folder and number', template: '{folder}_{seq:3}' },
  { name: 'Month folders, named by time', template: '{date:%Y/%m/%Y-%m-%d_%H%M%S}' },
  { name: 'Day folders, names kept', template: defaultImportTemplate },
  { name: 'Place folders, names kept', template: '{country|Unknown}/{city|Unknown}/{name}' },
];

export const tokenGroups: { label: string; token: string }[][] = [
  [
    { label: 'Date', token: '{date}' },
    { label: 'Time', token: '{date:%H%M%S}' },
    { label: 'Year', token: '{date:%Y}' },
    { label: 'Month', token: '{date:%m}' },
    { label: 'Month’s name', token: '{date:%B}' },
    { label: 'Day', token: '{date:%d}' },
  ],
  [
    { label: 'Present name', token: '{name}' },
    { label: 'Present folder', token: '{folder}' },
    { label: 'Number', token: '{seq:3}' },
  ],
  [
    { label: 'Title', token: '{title|Untitled}' },
    { label: 'Camera', token: '{camera|Unknown}' },
    { label: 'Lens', token: '{lens|Unknown}' },
    { label: 'City', token: '{city|Unknown}' },
    { label: 'Country', token: '{country|Unknown}' },
    { label: 'Any ExifTool tag', token: '{tag:ISO}' },
  ],
  [{ label: 'Into a folder', token: '/' }],
];

/** The first mistake in words, with its place; null for a sound template. */
export function templateMistake(template: string): string | null {
  try {
    parseTemplate(template);
    return null;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const { message, position = 0 } = error;
    return position < template.length ? `At character ${position + 1}: ${message}` : message;
  }
}
