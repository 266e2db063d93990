import { stringify } from 'csv-stringify/sync';
import type { TableFormat } from '../../../../shared/api/exchange.ts';
import { isGuess } from '../../../../shared/capture-time.ts';
import type { Item } from '../../../../shared/item.ts';
import { instantOf } from '../../../../shared/zones.ts';
import { guarded } from './cell-text.ts';
import { objectOf, textOf, type Row, type Value } from './table-rows.ts';

/** How a format spells a table. */
export interface TableLayout {
  opening: string;
  row(row: Row): string;
  between: string;
  closing: string;
}

const xmlDeclaration = '<?xml version="1.0" encoding="UTF-8"?>\n';
const negativeNumber = /^-\d+(\.\d+)?$/;

function csvLine(values: readonly Value[]): string {
  const cells = values
    .map(textOf)
    .map((text) => (negativeNumber.test(text) ? text : guarded(text)));
  // Where Excel expects semicolons, it would start a new cell at one that is not quoted.
  return stringify([cells], { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ });
}

function escaped(text: string): string {
  return text
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

function element(name: string, text: string | null | undefined): string {
  return text ? `<${name}>${escaped(text)}</${name}>` : '';
}

/** XML Schema's decimals take no exponent. */
function decimal(value: number): string {
  return value.toFixed(8).replace(/\.?0+$/, '');
}

function coordinatesOf({ gps }: Item): number[] {
  return [gps?.lon, gps?.lat, gps?.alt].filter((value) => value !== undefined);
}

function utcOf({ taken }: Item): string | null {
  if (taken.offset === null || isGuess(taken)) return null;
  return new Date(instantOf(taken.local, taken.offset)).toISOString().replace('.000', '');
}

function waypoint({ item }: Row): string {
  const [lon, lat, alt] = coordinatesOf(item).map(decimal);
  const children = [
    element('ele', alt),
    element('time', utcOf(item)),
    element('name', item.title ?? item.name),
    element('desc', item.caption),
  ];
  return `  <wpt lat="${lat}" lon="${lon}">${children.join('')}</wpt>\n`;
}

function placemark({ item }: Row): string {
  const time = utcOf(item);
  const children = [
    element('name', item.title ?? item.name),
    // A viewer reads the description as HTML once the XML is undone, so it is escaped for both.
    element('description', item.caption && escaped(item.caption)),
    time ? `<TimeStamp>${element('when', time)}</TimeStamp>` : '',
    `<Point>${element('coordinates', coordinatesOf(item).map(decimal).join(','))}</Point>`,
  ];
  return `  <Placemark>${children.join('')}</Placemark>\n`;
}

export const tableLayouts: Record<TableFormat, (headings: string[]) => TableLayout> = {
  csv: (headings) => ({
    // Without the mark, Excel reads UTF-8 as the system's code page.
    opening: `\uFEFF${csvLine(headings)}`,
    row: ({ values }) => csvLine(values),
    between: '',
    closing: '',
  }),
  json: (headings) => ({
    opening: '[',
    row: (row) => `\n${JSON.stringify(objectOf(headings, row))}`,
    between: ',',
    closing: '\n]\n',
  }),
  geojson: (headings) => ({
    opening: '{"type":"FeatureCollection","features":[',
    row(row) {
      const geometry = { type: 'Point', coordinates: coordinatesOf(row.item) };
      const properties = objectOf(headings, row);
      return `\n${JSON.stringify({ type: 'Feature', geometry, properties })}`;
    },
    between: ',',
    closing: '\n]}\n',
  }),
  gpx: () => ({
    opening: `${xmlDeclaration}<gpx version="1.1" creator="Lightkeep" xmlns="http://www.topografix.com/GPX/1/1">\n`,
    row: waypoint,
    between: '',
    closing: '</gpx>\n',
  }),
  kml: () => ({
    opening: `${xmlDeclaration}<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n`,
    row: placemark,
    between: '',
    closing: '</Document></kml>\n',
  }),
};
