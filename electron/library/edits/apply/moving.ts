import { renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { FileMove } from '../../../../shared/api/edits.ts';
import { nameKey } from '../../../../shared/template/safe-name.ts';
import { FileProblem, reportOf } from '../disk/file-problem.ts';
import { fileAt, nameAt, requireWritableFolderOf, stampOf } from '../disk/file-state.ts';
import { flushFoldersOf } from '../disk/flushing.ts';
import { moveFile } from '../disk/placing.ts';
import { parkingBeside } from '../disk/temporary-files.ts';
import { touchedPaths, type Entry, type MoveWork } from '../journal/entry.ts';
import type { Folders } from './folders.ts';
import { checkMove } from './move-checks.ts';
import { ringsOf } from './move-order.ts';
import { indexMoves, legsOf, unpark } from './move-recovery.ts';
import type { Run } from './run.ts';

type MoveEntry = Entry<MoveWork>;
/** Items that move together or not at all. */
type Ring = MoveEntry[];

const groupSize = 400;

/**
 * Moves some hundred items with a few flushes. Files whose names are wanted stand aside first, so
 * that when placing begins every target is free, and a crash leaves no doubt which file is which.
 */
class MoveGroup {
  readonly #run: Run;
  readonly #all: MoveEntry[];
  /** The rings that are still going, each after those whose names it takes. */
  #rings: Ring[];
  /** The names that items which do not move still have, or will take back. */
  readonly #kept = new Set<string>();
  readonly #stopped: MoveEntry[] = [];

  constructor(run: Run, rings: Ring[]) {
    this.#run = run;
    this.#rings = rings;
    this.#all = rings.flat();
  }

  async move(folders: Folders): Promise<void> {
    await this.#check(folders);
    await this.#park();
    await this.#each((entry) => this.#requireFreeTargets(entry));
    this.#enter('placing');
    await this.#place();
    await this.#conclude();
  }

  async #check(folders: Folders): Promise<void> {
    const arrived = this.#legs().flatMap(({ from }) => this.#run.unscannedBeside(from));
    if (arrived.length > 0) await this.#run.services.scanner.reread(arrived);
    const writable = new Set<string>();
    await this.#each((entry) => {
      checkMove(this.#run, entry);
      for (const { from } of legsOf(entry)) {
        if (!writable.has(dirname(from))) requireWritableFolderOf(from);
        writable.add(dirname(from));
      }
    });
    const problems = await folders.makeFor(this.#legs().map(({ to }) => to));
    await this.#each((entry) => {
      const blocked = legsOf(entry).find(({ to }) => problems.has(dirname(to)));
      if (!blocked) return;
      const { message } = reportOf(problems.get(dirname(blocked.to)), blocked.from);
      throw new FileProblem(blocked.from, message);
    });
  }

  async #park(): Promise<void> {
    const wanted = new Set(this.#legs().map(({ to }) => nameKey(to)));
    const inTheWay = this.#legs().filter(({ from }) => wanted.has(nameKey(from)));
    if (inTheWay.length === 0) return;
    for (const { file, from } of inTheWay) file.parked = parkingBeside(from);
    this.#enter('parking');
    await this.#each((entry) => {
      for (const { from, at } of legsOf(entry)) if (at !== from) renameSync(from, at);
    });
    await flushFoldersOf(inTheWay.map(({ from }) => from));
  }

  #requireFreeTargets(entry: MoveEntry): void {
    for (const { from, to } of legsOf(entry)) {
      if (this.#kept.has(nameKey(to)) || nameAt(to)) {
        throw new FileProblem(from, `Not moved: another file is called ${to}.`);
      }
    }
  }

  async #place(): Promise<void> {
    const { token } = this.#run.batch;
    const placed: Ring[] = [];
    for (const ring of this.#rings) {
      const made: FileMove[] = [];
      let current = ring[0];
      if (this.#run.cancelled) {
        this.#stop(ring);
        continue;
      }
      try {
        for (current of ring) {
          this.#requireFreeTargets(current);
          for (const { file, at, to } of legsOf(current)) {
            await moveFile(at, to, token);
            made.unshift({ from: to, to: at });
            // Another file system may keep the time less finely.
            Object.assign(file, stampOf(fileAt(to) ?? file));
          }
        }
        placed.push(ring);
      } catch (error) {
        // Should this fail too, the run ends here, and settling takes the group back.
        for (const { from, to } of made) await moveFile(from, to, token);
        this.#fail(ring, current, error);
      }
    }
    this.#rings = placed;
  }

  async #conclude(): Promise<void> {
    const run = this.#run;
    const moved = this.#rings.flat();
    const paths = this.#all.flatMap(({ work }) => touchedPaths(work));
    await flushFoldersOf(paths);
    run.journal.atOnce(() => {
      for (const entry of moved) {
        for (const leg of legsOf(entry)) {
          run.journal.trail.moved(run.moment, leg, leg.file);
          delete leg.file.parked;
        }
        run.succeed(entry);
        entry.phase = 'indexing';
      }
      for (const entry of this.#stopped) entry.phase &&= 'parking';
      run.entries.save(this.#all);
    });
    for (const entry of this.#stopped) unpark(run, entry);
    if (this.#stopped.length > 0) await flushFoldersOf(paths);

    await indexMoves(run, moved);
    run.entries.save(this.#all);
  }

  #legs() {
    return this.#rings.flat().flatMap(legsOf);
  }

  /** Entries that have stopped are saved too: what they have parked must stay on record. */
  #enter(phase: 'parking' | 'placing'): void {
    for (const entry of this.#rings.flat()) entry.phase = phase;
    this.#run.entries.save(this.#all);
  }

  /** Takes a step for each item; where it throws, the item's ring goes no further. */
  async #each(step: (entry: MoveEntry) => void): Promise<void> {
    this.#rings = this.#rings.filter((ring) => {
      let current = ring[0];
      try {
        for (current of ring) step(current);
        return true;
      } catch (error) {
        this.#fail(ring, current, error);
        return false;
      }
    });
    await setImmediate();
  }

  #fail(ring: Ring, culprit: MoveEntry | undefined, error: unknown): void {
    for (const entry of ring) {
      const path = legsOf(entry)[0]?.from ?? '';
      const shared = 'Not moved: it trades names with a file that could not be moved.';
      const own =
        error instanceof FileProblem ? error : new FileProblem(path, reportOf(error, path).message);
      this.#run.fail(entry, entry === culprit ? own : new FileProblem(path, shared));
    }
    this.#stop(ring);
  }

  #stop(ring: Ring): void {
    for (const entry of ring) {
      this.#stopped.push(entry);
      for (const { file, from } of legsOf(entry)) if (file.parked) this.#kept.add(nameKey(from));
    }
  }
}

export async function runMoves(run: Run, folders: Folders): Promise<void> {
  function* items() {
    for (const entry of run.entries.inStates('move', run.open)) {
      yield { seq: entry.seq, moves: legsOf(entry) };
    }
  }
  let group: Ring[] = [];
  for (const ring of await ringsOf(items())) {
    if (run.cancelled) return;
    if (group.push(ring.map((seq) => run.entries.get(seq, 'move'))) < groupSize) continue;
    await new MoveGroup(run, group).move(folders);
    group = [];
  }
  if (group.length > 0) await new MoveGroup(run, group).move(folders);
}
