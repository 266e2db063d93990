import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { filesUnder } from './folders.ts';

/** Plans an edit, and gives the plan with all its rows. */
export async function planned(library, edit, selection = { query: '' }) {
  const plan = await library.call('plans.create', { selection, edit });
  const rows = await library.call('plans.rows', {
    id: plan.id,
    show: 'all',
    offset: 0,
    limit: 1000,
  });
  const reasons = rows.flatMap(({ effect }) => effect.reason ?? []);
  return { ...plan, rows, reasons };
}

/** Applies an edit, and throws if any file fails. */
export async function applied(library, edit, selection = { query: '' }) {
  const result = await library.call('edits.apply', { selection, edit });
  if (result.failures.length > 0) throw new Error(JSON.stringify(result.failures));
  return result;
}

export function namesUnder(folder) {
  return filesUnder(folder)
    .map((path) => relative(folder, path).replaceAll(sep, '/'))
    .sort();
}

export function makeFile(path, content = path) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export function makeSidecar(path, title = '') {
  return makeFile(
    path,
    `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title><rdf:Alt>
<rdf:li xml:lang="x-default">${title}</rdf:li></rdf:Alt></dc:title></rdf:Description></rdf:RDF></x:xmpmeta>`,
  );
}

export function makeTakeout(path, utc, more = {}) {
  const photoTakenTime = { timestamp: String(Date.parse(utc) / 1000) };
  return makeFile(path, JSON.stringify({ title: 'photo', photoTakenTime, ...more }));
}

/** A QuickTime movie with a header and no frames. `utc` is `2021-12-17T02:48:48Z`. */
export function makeMovie(path, utc) {
  const box = (type, ...parts) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), ...parts]);
    bytes.writeUInt32BE(bytes.length);
    return bytes;
  };
  const header = Buffer.alloc(100);
  const since1904 = (Date.parse(utc) - Date.parse('1904-01-01T00:00:00Z')) / 1000;
  [since1904, since1904, 600, 1200].forEach((value, at) => header.writeUInt32BE(value, 4 + at * 4));
  const brand = Buffer.from(/\.mov$/i.test(path) ? 'qt  \0\0\0\0qt  ' : 'mp42\0\0\0\0mp42');
  const boxes = [
    box('ftyp', brand),
    box('moov', box('mvhd', header)),
    box('mdat', Buffer.from(path)),
  ];
  return makeFile(path, Buffer.concat(boxes));
}
