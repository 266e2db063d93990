import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openLibrary } from '../../electron/library/library.ts';
import { runLightkeep } from './command-line.ts';
import { makeTemporaryFolder, removeFolder } from './folders.ts';

/** An empty photo folder and library folder for one Vitest test, removed when it ends. */
export function workspace() {
  const root = makeTemporaryFolder();
  const photos = join(root, 'photos');
  const libraryFolder = join(root, 'library');
  const opened = [];
  mkdirSync(photos);
  onTestFinished(async () => {
    for (const library of opened) await library.close();
    removeFolder(root);
  });

  async function open() {
    const library = await openLibrary(libraryFolder);
    opened.push(library);
    return library;
  }

  /** Opens the library, and scans the photo folder into it. */
  async function scanned() {
    const library = await open();
    const { scanner } = library.services;
    await scanner.scan(await scanner.addFolders([photos]));
    return library;
  }

  const lightkeep = (...args) => runLightkeep(libraryFolder, args);
  return { root, photos, libraryFolder, open, scanned, lightkeep };
}

/** The items that match a query, oldest first. */
export function found(library, query = '') {
  return [...library.services.catalog.select({ query })];
}
