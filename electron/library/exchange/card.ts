import { stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Failure } from '../../../shared/failure.ts';
import type { Shot } from '../../../shared/item.ts';
import type { FileRecord } from '../metadata/file-record.ts';
import { shotOf } from '../metadata/shot.ts';
import { realPathOf } from '../runtime/real-path.ts';
import { causeOf } from '../runtime/system-error.ts';
import type { Task } from '../runtime/tasks.ts';
import { cutFamily, familyOf } from '../scan/family.ts';
import { groupFiles } from '../scan/grouping.ts';
import type { ListedFile, Obstacle } from '../scan/listing.ts';
import { Pace } from '../scan/pace.ts';
import type { Member } from '../scan/same-shot.ts';
import { Territory } from '../scan/territory.ts';
import { walk } from '../scan/walk.ts';
import type { Needs } from '../services.ts';
import { FileMemo } from './file-memo.ts';

export interface CardFile extends Member {
  path: string;
  size: number;
  mtimeMs: number;
}

/** One shot on a card, or in any folder that is imported. */
export interface CardItem {
  lead: CardFile;
  /** The lead first. */
  files: CardFile[];
  /** Another item's Takeout JSON, which speaks for this one too. */
  borrowed: CardFile[];
  shot: Shot;
}

export interface Card {
  items: CardItem[];
  /** Sidecars and other companions whose photo is not there. */
  strays: string[];
  obstacles: Obstacle[];
}

const filesAtOnce = 256;
const records = new FileMemo<FileRecord>();

export async function cardPathOf(typed: string): Promise<string> {
  const path = await Promise.try(realPathOf, typed).catch((cause: unknown) => {
    const message = `${resolve(typed)} cannot be imported: ${causeOf(cause)}.`;
    throw new Failure('not-found', message, { cause });
  });
  if ((await stat(path)).isDirectory()) return path;
  throw new Failure('invalid', `${path} is a file. Import the folder that holds it.`);
}

export function stopIfCancelled({ signal }: Task): void {
  if (signal.aborted) throw new Failure('cancelled', 'The import was cancelled.');
}

/** Splits a directory into the sets whose files may belong together: grouping compares all pairs. */
function kindreds(files: readonly CardFile[]): CardFile[][] {
  const familyByContent = new Map<string, string>();
  const joined = new Map<string, string>();
  const own = ({ name }: CardFile) => cutFamily(familyOf(name));
  const rootOf = (family: string): string => {
    const parent = joined.get(family);
    return parent === undefined ? family : rootOf(parent);
  };
  for (const file of files) {
    const content = file.record?.contentId;
    if (!content) continue;
    const [family, first] = [rootOf(own(file)), rootOf(familyByContent.get(content) ?? own(file))];
    familyByContent.set(content, first);
    if (family !== first) joined.set(family, first);
  }
  return [...Map.groupBy(files, (file) => rootOf(own(file))).values()];
}

/** Reads a card as a scan would, and stores nothing. */
export async function readCard(
  path: string,
  { metadata, layout }: Needs<'metadata'>,
  task: Task,
): Promise<Card> {
  const card: Card = { items: [], strays: [], obstacles: [] };
  const pace = new Pace();
  let seen = 0;

  async function read(directory: string, listed: ListedFile[]): Promise<CardFile[]> {
    stopIfCancelled(task);
    const paths = listed.map(({ name }) => join(directory, name));
    const found = await records.of(paths, async (unread) =>
      (await metadata.read(unread, 'user')).map((each) =>
        each.kind === 'read' ? each.record : null,
      ),
    );
    task.progress((seen += listed.length), null);
    return listed.map(({ name, stamp }, index) => ({
      name,
      path: join(directory, name),
      size: stamp.size,
      mtimeMs: stamp.mtimeMs,
      record: found[index] ?? null,
      present: true,
      itemId: null,
    }));
  }

  const scope = { folder: path, path, deep: true };
  for await (const visit of walk(scope, new Territory([path], layout), pace)) {
    if (visit.kind === 'blocked') {
      card.obstacles.push({ path: visit.path, reason: visit.reason });
      continue;
    }
    card.obstacles.push(...visit.listing.obstacles);
    const files: CardFile[] = [];
    for (let start = 0; start < visit.listing.files.length; start += filesAtOnce) {
      files.push(
        ...(await read(visit.path, visit.listing.files.slice(start, start + filesAtOnce))),
      );
    }
    for (const kindred of kindreds(files)) {
      const groups = groupFiles(kindred, 'judge');
      for (const group of groups) {
        card.items.push({ ...group, shot: shotOf([...group.files, ...group.borrowed]) });
      }
      const grouped = new Set(groups.flatMap((group) => group.files));
      card.strays.push(...kindred.filter((file) => !grouped.has(file)).map((file) => file.path));
      if (pace.due) await pace.rest();
    }
  }
  return card;
}
