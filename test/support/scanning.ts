import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { found } from './workspace.ts';

/** Each item's files by their paths under a folder, and its status unless that is `ok`. */
export function layoutOf(library, folder) {
  const under = ({ path }) => relative(folder, path).replaceAll(sep, '/');
  return found(library)
    .map(
      ({ files, status }) => files.map(under).join(' + ') + (status === 'ok' ? '' : ` (${status})`),
    )
    .sort();
}

/** What must outlast a move: each item's id and preview key, with its date to tell it by. */
export function identitiesOf(library) {
  return found(library).map(({ id, previewKey, taken }) => [id, previewKey, taken.local]);
}

export function put(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export function move(from, to) {
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
  return { from, to };
}

export function sidecarTitled(title) {
  return `<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">${title}</rdf:li></rdf:Alt></dc:title>
</rdf:Description></rdf:RDF></x:xmpmeta>`;
}
