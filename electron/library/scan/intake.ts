import { join } from 'node:path';
import type { Reading } from '../metadata/file-record.ts';
import { causeOf } from '../runtime/system-error.ts';
import { familyOf } from './family.ts';
import { newPreviewKey, type Entries } from './ledger.ts';
import type { ListedFile, Listing, Obstacle } from './listing.ts';
import { chunksOf } from './pace.ts';
import { copiedFile, isCurrent, movedFile } from './recognition.ts';
import type { ChangedDirectory, ScanContext } from './scan-context.ts';
import { isGoneError, sameSizeAndTime, sameStamp, stampAt } from './stamp.ts';
import { arrivalsIn } from './survey.ts';
import { listWithin } from './walk.ts';

/** Batches start small, so that the first photos show at once, and grow to keep ExifTool busy. */
const firstBatch = 8;
const fullBatch = 128;
const batchesInFlight = 4;
const filesRecognisedAtOnce = 100;

interface OpenDirectory extends ChangedDirectory {
  signature: string;
  inode: number;
  /** Its files that are not stored yet. */
  outstanding: number;
}

interface Arrival extends ListedFile {
  directory: OpenDirectory;
  path: string;
  family: string;
}

/** Reads new and changed files into the catalogue, in batches that run across directories. */
export class Intake {
  /** Files read, and files dealt with in any way. */
  read = 0;
  done = 0;
  /** Files that changed while they were read, as one does that is still being copied. */
  readonly restless: { path: string; directory: ChangedDirectory }[] = [];
  readonly obstacles: Obstacle[] = [];
  readonly #context: ScanContext;
  readonly #advanced: () => void;
  readonly #flights: Promise<void>[] = [];
  #waiting: Arrival[] = [];
  #batchSize = firstBatch;

  constructor(context: ScanContext, advanced: () => void) {
    this.#context = context;
    this.#advanced = advanced;
  }

  async add(changed: ChangedDirectory): Promise<void> {
    const listing = await this.#list(changed.path);
    if (!listing) return;
    const files = await arrivalsIn(changed.path, listing, this.#context);
    const { signature, inode } = listing;
    const directory = { ...changed, signature, inode, outstanding: files.length };
    if (files.length === 0) return this.#context.step(() => this.#sign(directory));

    const arrivals = files
      .map((file) => ({
        ...file,
        directory,
        path: join(changed.path, file.name),
        family: familyOf(file.name),
      }))
      .sort((a, b) => Number(a.family > b.family) - Number(a.family < b.family));
    // Moves go first, so that a new file under a moved one's name is not taken for that one.
    const strangers: Arrival[] = [];
    for (const chunk of chunksOf(arrivals, filesRecognisedAtOnce)) {
      strangers.push(...(await this.#commit(chunk, (...entry) => this.#recognise(...entry))));
    }
    for (const arrival of strangers) {
      const full = this.#waiting.length >= this.#batchSize;
      if (full && this.#waiting.at(-1)?.family !== arrival.family) await this.send();
      this.#waiting.push(arrival);
    }
  }

  /** Starts on the files that wait for a batch to fill. */
  async send(): Promise<void> {
    if (this.#waiting.length === 0) return;
    while (this.#flights.length >= batchesInFlight) await this.#flights.shift();
    this.#context.signal.throwIfAborted();
    const flight = this.#readBatch(this.#waiting);
    // Its failure is raised when its turn comes to be awaited.
    void Promise.allSettled([flight]);
    this.#flights.push(flight);
    this.#waiting = [];
    this.#batchSize = Math.min(fullBatch, this.#batchSize * 2);
  }

  async finish(): Promise<void> {
    await this.send();
    while (this.#flights.length > 0) await this.#flights.shift();
  }

  /** Waits for the batches under way, whatever becomes of them. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.#flights);
  }

  async #list(path: string): Promise<Listing | null> {
    try {
      return await listWithin(this.#context.territory, path, this.#context.pace);
    } catch (error) {
      const reason = `The folder cannot be opened: ${causeOf(error)}.`;
      if (!isGoneError(error)) this.obstacles.push({ path, reason });
      return null;
    }
  }

  async #readBatch(batch: Arrival[]): Promise<void> {
    const paths = batch.map(({ path }) => path);
    const readings = await this.#context.metadata.read(paths, 'background');
    const readingOf = new Map(batch.map((arrival, index) => [arrival, readings[index]]));
    this.read += batch.length;
    await this.#commit(batch, (entries, arrival) => {
      const reading = readingOf.get(arrival);
      if (reading) this.#store(entries, arrival, reading);
      return true;
    });
  }

  /** Answers with the arrivals that `enter` could not deal with. */
  async #commit(
    arrivals: Arrival[],
    enter: (entries: Entries, arrival: Arrival) => boolean,
  ): Promise<Arrival[]> {
    const { ledger, pace } = this.#context;
    const left = await this.#context.step(() => {
      const rest = ledger.change('judge', (entries) =>
        arrivals.filter((arrival) => !enter(entries, arrival)),
      );
      for (const directory of new Set(arrivals.map((arrival) => arrival.directory))) {
        if (directory.outstanding === 0) this.#sign(directory);
      }
      return rest;
    });
    this.done += arrivals.length - left.length;
    this.#advanced();
    if (pace.due) await pace.rest();
    return left;
  }

  #sign({ path, signature, inode }: OpenDirectory): void {
    const { directories, files } = this.#context.ledger;
    const row = directories.at(path);
    // A file that is still unaccounted for must bring the next scan back here.
    if (row && files.unsettled(row.id, 1).length === 0) directories.sign(row.id, signature, inode);
  }

  /** Whether the file is as it was listed. If not, its directory stays unsigned. */
  #isStill({ path, stamp, directory }: Arrival): boolean {
    const now = stampAt(path);
    if (typeof now === 'string') return false;
    if (!sameStamp(now, stamp)) this.restless.push({ path, directory });
    return sameStamp(now, stamp);
  }

  #spotOf({ directory, name }: Arrival) {
    const directoryId = this.#context.ledger.directories.idOf(directory.path, directory.folder);
    return { directoryId, name };
  }

  #recognise(entries: Entries, arrival: Arrival): boolean {
    const { ledger } = this.#context;
    const { path, stamp, directory } = arrival;
    const here = ledger.fileAt(path);
    const sameDisk = here && ledger.directories.at(directory.path)?.inode === directory.inode;
    const current = here && isCurrent(here, stamp, sameDisk === true) ? here : undefined;
    const row = current ?? movedFile(ledger.files, path, arrival);
    if (!row) return false;
    if (!this.#isStill(arrival)) return true;
    // A file that only has a new inode or change time leaves its item as it is.
    if (current?.state === 'present') ledger.files.place(row.id, row, stamp);
    else entries.place(row, this.#spotOf(arrival), stamp);
    directory.outstanding--;
    return true;
  }

  #store(entries: Entries, arrival: Arrival, reading: Reading): void {
    if (!this.#isStill(arrival)) return;
    const { files } = this.#context.ledger;
    const { path, stamp } = arrival;
    const spot = this.#spotOf(arrival);
    const here = files.at(spot);
    const copied = here ? undefined : copiedFile(files, arrival, reading);
    if (copied) entries.place(copied, spot, stamp);
    const untouched = here && here.problem === null && sameSizeAndTime(here, stamp);
    const previewKey = (untouched ? here : copied)?.previewKey ?? newPreviewKey(path, stamp);
    entries.store(spot, stamp, reading, previewKey);
    arrival.directory.outstanding--;
  }
}
