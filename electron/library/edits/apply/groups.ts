import { statfsSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { errorCode } from '../../runtime/system-error.ts';
import { touchedPaths, type Entry } from '../journal/entry.ts';
import type { Run } from './run.ts';

/** While one group is with ExifTool, another is being hashed, and a third flushed. */
const lanes = 3;
const mostEntries = 32;
const mostBytes = 256 * 2 ** 20;

/** Temporary files of all lanes must fit, or a nearly full disk would fail more than it has to. */
function roomFor(entry: Entry, services: Run['services']): number {
  const folder = dirname(touchedPaths(entry.work)[0] ?? '.');
  try {
    const { bavail, bsize } = statfsSync(folder);
    return Math.min(mostBytes, (bavail * bsize) / (lanes + 1));
  } catch (error) {
    if (!['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) {
      services.log.error(`The free space in ${folder} is not known`, error);
    }
    return mostBytes;
  }
}

/**
 * Hands the entries to `work` in groups that share their flushes, until the run is cancelled.
 * An error stops the lanes, and is thrown once none of them is touching a file.
 */
export async function inGroups<Of extends Entry>(
  run: Run,
  entries: Iterable<Of>,
  bytesOf: (entry: Of) => number,
  work: (group: Of[]) => Promise<void>,
): Promise<void> {
  const running = new Set<Promise<void>>();
  const errors: unknown[] = [];

  async function start(group: Of[], alone: boolean): Promise<void> {
    while (running.size >= (alone ? 1 : lanes)) await Promise.race(running);
    if (run.cancelled || errors.length > 0) return;
    const lane: Promise<void> = work(group)
      .catch((error: unknown) => void errors.push(error))
      .finally(() => running.delete(lane));
    running.add(lane);
    await (alone ? lane : setImmediate());
  }

  try {
    let group: Of[] = [];
    let room = 0;
    for (const entry of entries) {
      if (group.length > 0 && (group.length === mostEntries || bytesOf(entry) > room)) {
        await start(group, room < 0);
        group = [];
      }
      if (run.cancelled || errors.length > 0) break;
      if (group.length === 0) room = roomFor(entry, run.services);
      group.push(entry);
      room -= bytesOf(entry);
    }
    if (group.length > 0) await start(group, room < 0);
  } finally {
    await Promise.all(running);
  }
  if (errors.length > 0) throw errors[0];
}
