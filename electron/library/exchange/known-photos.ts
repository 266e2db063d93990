import { isGuess } from '../../../shared/capture-time.ts';
import { shiftClock } from '../../../shared/wall-clock.ts';
import { hashOfFile } from '../edits/delta/content.ts';
import { fileAt } from '../edits/disk/file-state.ts';
import type { PlanSources } from '../edits/planner.ts';
import { recordedTime } from '../metadata/capture.ts';
import type { FileRecord } from '../metadata/file-record.ts';
import { errorCode } from '../runtime/system-error.ts';
import { isMedia } from '../scan/file-kinds.ts';
import type { CardFile, CardItem } from './card.ts';
import { FileMemo } from './file-memo.ts';

const dayMs = 86_400_000;
/** More than keywords and captions add to a file. */
const metadataBytes = 200_000;

const checksums = new FileMemo<string>();
const imageHashes = new FileMemo<string>();

/** What two files of one photo share, whatever has been written into either about its subject. */
function likenessOf(record: FileRecord | null, size: number): string {
  if (!record) return `unreadable ${size}`;
  const { width, height } = record.stated ?? {};
  return [record.format, width, height, recordedTime(record)?.ms].join(' ');
}

/** A file that cannot be read proves nothing, so its photo counts as new. */
function checksumOrNull(path: string): Promise<string | null> {
  return hashOfFile(path).catch((error: unknown) => {
    if (errorCode(error) === null) throw error;
    return null;
  });
}

const areEqual = ([a, b]: (string | null)[]) => Boolean(a) && a === b;

/** Tells whether the library holds a photo already, by comparing files and never by a guess. */
export class KnownPhotos {
  readonly #sources: PlanSources;
  readonly #alike = new Map<string, Set<string>>();
  readonly #asked = new Set<string>();

  constructor(sources: PlanSources) {
    this.#sources = sources;
  }

  /** The library's file that is the same photo as this file of the item, if there is one. */
  async twinOf(file: CardFile, { shot }: CardItem): Promise<string | null> {
    // A position, added since, can move a video into the day before or after.
    const [first, last] = [-dayMs, dayMs].map((milliseconds) =>
      (shiftClock(shot.taken.local, { months: 0, milliseconds }) ?? shot.taken.local).slice(0, 10),
    );
    this.#learn(`date:${first}..${last}`);
    if (isGuess(shot.taken) || shot.taken.source === 'name') this.#learn('no:date');
    const candidates = [...(this.#alike.get(likenessOf(file.record, file.size)) ?? [])]
      .map((path) => ({ path, gap: Math.abs((fileAt(path)?.size ?? Infinity) - file.size) }))
      .filter(({ gap }) => gap <= metadataBytes)
      .sort((a, b) => a.gap - b.gap);
    for (const { path } of candidates) {
      if ((await this.isCopy(file, path)) || (await this.#hasSameImage(file, path))) return path;
    }
    return null;
  }

  async isCopy(file: CardFile, path: string): Promise<boolean> {
    if (fileAt(path)?.size !== file.size) return false;
    const read = (paths: string[]) => Promise.all(paths.map(checksumOrNull));
    return areEqual(await checksums.of([file.path, path], read));
  }

  async #hasSameImage(file: CardFile, path: string): Promise<boolean> {
    const read = async (paths: string[]) =>
      (await this.#sources.metadata.namedTags(paths, ['ImageDataHash'])).map(
        (tags) => tags.ImageDataHash ?? null,
      );
    return file.record !== null && areEqual(await imageHashes.of([file.path, path], read));
  }

  #learn(query: string): void {
    if (this.#asked.has(query)) return;
    this.#asked.add(query);
    const { catalog, scanner } = this.#sources;
    for (const { files, status } of catalog.select({ query })) {
      if (status === 'offline' || status === 'missing') continue;
      for (const { path, role, size } of files) {
        if (!isMedia(role)) continue;
        const likeness = likenessOf(scanner.recordOf(path), size);
        this.#alike.set(likeness, (this.#alike.get(likeness) ?? new Set<string>()).add(path));
      }
    }
  }
}
