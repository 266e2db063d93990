import type { Call } from '../../shared/api/contract.ts';
import { Failure, failureData, type Outcome } from '../../shared/failure.ts';
import { openCatalog } from './catalog/catalog.ts';
import { dispatcher, isCallName } from './dispatch.ts';
import { openEdits } from './edits/edits.ts';
import { openPlaces } from './geo/places.ts';
import { openMetadata } from './metadata/metadata-access.ts';
import { openPreviews } from './previews/previews.ts';
import { openRuntime } from './runtime/runtime.ts';
import { removeScratch } from './runtime/scratch.ts';
import { openScanner } from './scan/scanner.ts';
import type { Runtime, Services } from './services.ts';
import { explainDamage } from './storage/damage.ts';
import { settingsStore } from './storage/settings-store.ts';
import { openStorage, type Storage } from './storage/storage.ts';

/** An open library: all that the three hosts know of it. */
export interface Library {
  call: Call;
  /** A call from outside the process: nothing about it is trusted, and it never rejects. */
  answer(name: string, input: unknown): Promise<Outcome<unknown>>;
  services: Services;
  /** The catalogue was damaged or gone, and is empty until the next scan. */
  catalogLost: boolean;
  /** Starts what a window wants going on behind it: rescans, watching and thumbnails. */
  start(): void;
  /** Stops running work at a safe point, then ends ExifTool and the databases. */
  close(): Promise<void>;
}

async function openParts(runtime: Runtime, { db, user }: Storage): Promise<Services> {
  const foundation = { ...runtime, db, user, settings: settingsStore(user, runtime.events) };
  const places = openPlaces();
  const metadata = openMetadata(foundation);
  const catalog = openCatalog({ ...foundation, places });
  const readers = { ...foundation, places, metadata, catalog };
  const scanner = openScanner(readers);
  const previews = openPreviews(readers);
  const edits = await openEdits({ ...readers, scanner, previews });
  return { ...readers, scanner, previews, edits };
}

export async function openLibrary(folder: string): Promise<Library> {
  const runtime = openRuntime(folder);
  const storage = openStorage(runtime);
  const services = await openParts(runtime, storage).catch((error: unknown) => {
    storage.close();
    throw explainDamage(error, runtime.layout);
  });
  const { metadata, catalog, scanner, previews, edits } = services;
  const call = dispatcher(services);

  async function answer(name: string, input: unknown): Promise<Outcome<unknown>> {
    try {
      if (!isCallName(name)) throw new Failure('not-found', `There is no call named ${name}.`);
      return { ok: true, value: await call(name, input) };
    } catch (error) {
      if (!(error instanceof Failure)) runtime.log.error(name, error);
      return { ok: false, failure: failureData(explainDamage(error, runtime.layout)) };
    }
  }

  function start(): void {
    catalog.start();
    previews.start();
    scanner
      .start()
      .catch((error: unknown) =>
        runtime.log.error('The opening scan failed', explainDamage(error, runtime.layout)),
      );
  }

  async function shutDown(): Promise<void> {
    runtime.tasks.cancelAll();
    for (const part of [edits, scanner, previews, catalog, metadata]) await part.close();
    storage.close();
    removeScratch(runtime.scratch);
  }

  let closing: Promise<void> | undefined;
  return {
    call,
    answer,
    services,
    catalogLost: storage.catalogLost,
    start,
    close: () => (closing ??= shutDown()),
  };
}
