import { open, readFile, stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { Failure, messageOf } from '../../../shared/failure.ts';
import { byteSize } from '../../../shared/wording.ts';
import { decodeSavedText } from '../exchange/saved-text.ts';
import { causeOf } from '../runtime/system-error.ts';
import { roleByName } from '../scan/file-kinds.ts';
import { Aliases } from './aliases.ts';
import { lensIngredients, makerNoteArguments, needsMakerNotes } from './equipment-tags.ts';
import { batchesOf, type Command, type ExifToolPool } from './exiftool-pool.ts';
import type { Reading } from './file-record.ts';
import type { Urgency } from './metadata-access.ts';
import { readingOf, recordTagNames } from './tag-record.ts';
import { jsonArguments, parseTags, type RawTags } from './tag-values.ts';
import { takeoutReading } from './takeout.ts';

const sidecarByteLimit = 16_000_000;
const batchSize = 64;

/** Naming the tags through the API, rather than as arguments, saves a third of the time. */
function only(names: readonly string[]): string[] {
  return ['-api', 'IgnoreTags=all', '-api', `RequestTags=${names.join(',')}`];
}

export const passes = {
  /** Skips maker notes, and stops at the image data, so it suits JPEG and XMP alone. */
  quick: [...jsonArguments, '-n', '-e', '-fast2', ...only(recordTagNames)],
  makerNotes: [...jsonArguments, '-fast', ...only(lensIngredients), ...makerNoteArguments],
  thorough: [
    ...jsonArguments,
    ...[...recordTagNames, 'ImageSize'].map((name) => `-${name}#`),
    '-Composite:LensID',
  ],
} satisfies Record<string, Command>;

function unreadable(reason: string): Reading {
  return { kind: 'unreadable', reason };
}

/** Answers for the files that need no ExifTool; null for the others. */
async function readDirectly(path: string): Promise<Reading | null> {
  const extension = extname(path).toLowerCase();
  if (roleByName(basename(path)) === 'companion') {
    return { kind: 'read', record: { role: 'companion', format: null, contentId: null } };
  }
  if (extension !== '.xmp' && extension !== '.json') return null;
  try {
    if ((await stat(path)).size > sidecarByteLimit) {
      return unreadable(
        `It is larger than ${byteSize(sidecarByteLimit)}, the limit for a sidecar.`,
      );
    }
    return extension === '.json'
      ? takeoutReading(decodeSavedText(await readFile(path)).text)
      : null;
  } catch (error) {
    return unreadable(`It cannot be opened: ${causeOf(error)}.`);
  }
}

/** ExifTool is silent or vague about a file that it cannot open. */
async function withCause(path: string, reading: Reading): Promise<Reading> {
  if (reading.kind === 'read') return reading;
  try {
    await using file = await open(path);
    await file.read(Buffer.alloc(1));
    return reading;
  } catch (error) {
    return unreadable(`It cannot be opened: ${causeOf(error)}.`);
  }
}

/** Turns files into records, at the least cost that drops no field. */
export class Reader {
  readonly #pool: ExifToolPool;
  readonly #scratch: string;

  constructor(pool: ExifToolPool, scratch: string) {
    this.#pool = pool;
    this.#scratch = scratch;
  }

  async read(paths: readonly string[], urgency: Urgency): Promise<Reading[]> {
    const direct = await Promise.all(paths.map(readDirectly));
    const rest = paths.filter((_, index) => direct[index] === null);
    const batches = batchesOf(rest, batchSize).map((batch) => this.#readBatch(batch, urgency));
    const readings = (await Promise.all(batches)).flat().values();
    return direct.map((known) => known ?? readings.next().value ?? unreadable('It was not read.'));
  }

  /** Each file's tags under one command; none for a file that cannot be opened. */
  async tags(
    paths: readonly string[],
    command: Command,
    urgency: Urgency,
    bytes = 0,
  ): Promise<RawTags[]> {
    if (paths.length === 0) return [];
    await using aliases = new Aliases(this.#scratch);
    const inputs = await Promise.all(paths.map((path) => aliases.input(path)));
    const [output] = await this.#pool.run([[...command, ...inputs]], { urgency, bytes });
    // On Windows, ExifTool answers with forward slashes.
    const key = (path: unknown) => String(path).replaceAll('\\', '/');
    const found = new Map(
      parseTags(output?.stdout ?? '').map((tags) => [key(tags.SourceFile), tags]),
    );
    return inputs.map((input) => found.get(key(input)) ?? {});
  }

  async #readBatch(paths: readonly string[], urgency: Urgency): Promise<Reading[]> {
    try {
      return await this.#readTogether(paths, urgency);
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (paths.length === 1) return [unreadable(`ExifTool stopped on it: ${messageOf(error)}.`)];
      const singly = paths.map((path) => this.#readBatch([path], urgency));
      return (await Promise.all(singly)).flat();
    }
  }

  async #readTogether(paths: readonly string[], urgency: Urgency): Promise<Reading[]> {
    const none: RawTags = {};
    const files = paths.map((path) => ({ path, tags: none, reading: readingOf(none) }));
    const pass = async (command: Command, chosen: typeof files) => {
      const chosenPaths = chosen.map((file) => file.path);
      const found = await this.tags(chosenPaths, command, urgency);
      for (const [index, file] of chosen.entries()) {
        file.tags = { ...file.tags, ...found[index] };
        file.reading = readingOf(file.tags);
      }
    };
    await pass(
      passes.quick,
      files.filter(({ path }) => /\.(jpe?g|xmp)$/i.test(path)),
    );
    await pass(
      passes.thorough,
      files.filter(({ tags }) => !['JPEG', 'XMP'].includes(String(tags['File:FileType']))),
    );
    await pass(
      passes.makerNotes,
      files.filter(({ reading }) => {
        if (reading.kind !== 'read' || reading.record.format !== 'JPEG') return false;
        return needsMakerNotes(reading.record.stated ?? {});
      }),
    );
    return Promise.all(files.map(({ path, reading }) => withCause(path, reading)));
  }
}
