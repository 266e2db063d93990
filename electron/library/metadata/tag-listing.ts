import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Tag } from '../../../shared/api/tags.ts';
import { Failure } from '../../../shared/failure.ts';
import { byteSize } from '../../../shared/wording.ts';
import { errorCode } from '../runtime/system-error.ts';
import { Aliases } from './aliases.ts';
import { batchesOf } from './exiftool-pool.ts';
import type { Session } from './session.ts';
import { nameOf, type RawTags } from './tag-values.ts';

const printed = ['-j', '-api', 'StructFormat=JSONQ'];

/** A group in front keeps a tag named `if` or `execute` from being an option. */
function tagArgument(name: string): string {
  if (!/^(\w[\w-]*:){0,3}\w[\w-]*#?$/.test(name)) {
    throw new Failure('invalid', `"${name}" is not the name of an ExifTool tag.`);
  }
  return name.includes(':') ? `-${name}` : `-All:${name}`;
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return value.map(shown).join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export async function allTags({ reader }: Session, path: string): Promise<Tag[]> {
  // Family 4 numbers the copies of a tag, which JSON would otherwise drop.
  const [tags = {}] = await reader.tags([path], [...printed, '-a', '-G1:4'], 'user');
  if (!('SourceFile' in tags)) throw new Failure('not-found', `${path} cannot be opened.`);
  return Object.entries(tags).flatMap(([key, raw]) => {
    const [group = ''] = key.split(':');
    const name = nameOf(key);
    if (key === 'SourceFile' || name === 'Directory') return [];
    const value = group === 'System' && name === 'FileName' ? basename(path) : shown(raw);
    const bytes = /^\(Binary data (\d+) bytes/.exec(value)?.[1];
    return { group, name, value: bytes ? byteSize(Number(bytes)) : value, binary: Boolean(bytes) };
  });
}

function valueNamed(tags: RawTags, name: string): unknown {
  const wanted = nameOf(name).replace('#', '').toLowerCase();
  return Object.entries(tags).find(([key]) => key.toLowerCase() === wanted)?.[1];
}

/** Names that would hide each other, such as `EXIF:ISO` and `XMP:ISO`, are asked for apart. */
function roundsOf(names: readonly string[]): string[][] {
  const rounds: string[][] = [];
  const bare = (name: string) => nameOf(name).replace('#', '').toLowerCase();
  for (const name of new Set(names)) {
    const round = rounds.find((others) => others.every((other) => bare(other) !== bare(name)));
    if (round) round.push(name);
    else rounds.push([name]);
  }
  return rounds;
}

export async function namedTags(
  { reader }: Session,
  paths: readonly string[],
  names: readonly string[],
): Promise<Record<string, string>[]> {
  const rounds = roundsOf(names).map((round) => ({ round, asked: round.map(tagArgument) }));
  const batches = batchesOf(paths, 32).map(async (batch) => {
    const values = batch.map((): Record<string, string> => ({}));
    for (const { round, asked } of rounds) {
      const found = await reader.tags(batch, [...printed, ...asked], 'user');
      for (const [index, file] of values.entries()) {
        for (const name of round) {
          const value = valueNamed(found[index] ?? {}, name);
          if (value !== undefined) file[name] = shown(value);
        }
      }
    }
    return values;
  });
  return (await Promise.all(batches)).flat();
}

export async function binaryTag(
  { pool, scratch }: Session,
  path: string,
  name: string,
): Promise<Buffer | null> {
  await using aliases = new Aliases(scratch);
  const output = aliases.fresh('bin');
  const command = ['-b', tagArgument(name), '-W', output.argument, await aliases.input(path)];
  await pool.run([command], { urgency: 'user' });
  try {
    const data = await readFile(output.path);
    return data.length > 0 ? data : null;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}
