import { SaxesParser } from 'saxes';
import { TrackFault, type TrackBuilder } from './track.ts';
import { gpxDialect, kmlDialect, tcxDialect, type Dialect } from './xml-dialects.ts';

const dialects = new Map([
  ['gpx', gpxDialect],
  ['kml', kmlDialect],
  ['document', kmlDialect],
  ['trainingcenterdatabase', tcxDialect],
]);

const deepest = 200;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}

/**
 * Numbers and times need no named entity, so every one is left as the text that it is: none is
 * expanded, and a bare ampersand in a track's name does no harm.
 */
function withoutEntities(text: string): string {
  return text.replace(/&(?!#)/g, '&amp;');
}

/** Reads GPX, KML or TCX, told apart by the root element. */
export async function readXmlTrack(texts: AsyncIterable<string>): Promise<TrackBuilder> {
  const parser = new SaxesParser();
  const open: string[] = [];
  let dialect: Dialect | undefined;
  let text = '';

  parser.on('opentag', (tag) => {
    const name = localName(tag.name);
    dialect ??= dialects.get(name)?.();
    if (!dialect) throw new TrackFault(`is not a track: it is XML of the kind <${tag.name}>`);
    if (open.push(name) > deepest) throw new TrackFault('is nested too deeply to be a track');
    dialect.open(name, tag.attributes);
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', () => {
    dialect?.close(open.pop() ?? '', text, open.at(-1));
    text = '';
  });
  parser.on('error', ({ message }) => {
    // Blank lines before the root, padding after it and control characters in names lose no point.
    const outsideRoot = open.length === 0 && !message.includes('close tag');
    if (outsideRoot || message.endsWith('disallowed character.')) return;
    throw new TrackFault(`is damaged at line ${parser.line}: ${message.replace(/^\S+ |\.$/g, '')}`);
  });

  for await (const more of texts) parser.write(withoutEntities(more));
  if (!dialect) throw new TrackFault('is cut off: it ends before its first element');
  if (open.length > 0) {
    throw new TrackFault(`is cut off: it ends at line ${parser.line}, inside <${open.at(-1)}>`);
  }
  return dialect.points();
}
