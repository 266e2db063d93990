import { basename, dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Task } from '../runtime/tasks.ts';
import type { DirectoryRow } from './directory-table.ts';
import { roleByName } from './file-kinds.ts';
import { Intake } from './intake.ts';
import type { Obstacle } from './listing.ts';
import { isWithin } from './paths.ts';
import type { ChangedDirectory, ScanContext } from './scan-context.ts';
import { settle, survey } from './survey.ts';
import type { Scope } from './walk.ts';

const restlessRounds = 3;
const restlessPauseMs = 400;
const restlessReason = 'It was still being written. The next scan will read it.';

export function covers({ path: top, deep }: Scope, path: string): boolean {
  if (deep || path === top) return isWithin(path, top);
  return dirname(path) === top && roleByName(basename(path)) !== null;
}

/** One pass over some scopes: survey them, take in what is new, and settle what is gone. */
export class ScanRun {
  files = 0;
  readonly obstacles: Obstacle[] = [];
  readonly #scopes: readonly Scope[];
  readonly #context: ScanContext;
  readonly #intake: Intake;
  readonly #changed: ChangedDirectory[] = [];
  readonly #shrunk = new Map<number, DirectoryRow>();
  #arrivals = 0;
  #surveying = true;
  #wake: (() => void) | undefined;

  constructor(scopes: readonly Scope[], context: ScanContext, progress: Task['progress']) {
    this.#scopes = scopes;
    this.#context = context;
    this.#intake = new Intake(context, () => {
      const { done } = this.#intake;
      progress(done, this.#surveying ? null : Math.max(done, this.#arrivals));
    });
  }

  get read(): number {
    return this.#intake.read;
  }

  /** Rejects if the context's signal aborts; what was stored until then stays. */
  async run(isOnline: (folder: string) => Promise<boolean>): Promise<void> {
    const { directories } = this.#context.ledger;
    const isFirst = this.#scopes.every((scope) => directories.inScope(scope).length === 0);
    const surveyed = this.#survey();
    // A file can be recognised in its new place only once it is known to have left the old one.
    const taken = isFirst ? this.#takeIn() : surveyed.then(() => this.#takeIn());
    const outcomes = await Promise.allSettled([surveyed, taken]);
    await this.#intake.idle();
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;

    // A drive that was pulled out during the scan has lost nothing.
    const byFolder = Map.groupBy(this.#shrunk.values(), ({ folder }) => folder);
    for (const [folder, shrunk] of byFolder) {
      if (!(await isOnline(folder))) continue;
      for (const directory of shrunk) await settle(directory, this.#context);
    }
  }

  async #survey(): Promise<void> {
    try {
      for (const scope of this.#scopes) {
        const found = await survey(scope, this.#context, (directory) => {
          this.#changed.push(directory);
          this.#arrivals += directory.arrivals;
          this.#wake?.();
        });
        this.files += found.files;
        for (const obstacle of found.obstacles) this.obstacles.push(obstacle);
        for (const directory of found.shrunk) this.#shrunk.set(directory.id, directory);
      }
    } finally {
      this.#surveying = false;
      this.#wake?.();
    }
  }

  async #takeIn(): Promise<void> {
    const intake = this.#intake;
    const { signal } = this.#context;
    for (let next = 0; this.#surveying || next < this.#changed.length;) {
      signal.throwIfAborted();
      const directory = this.#changed[next];
      if (directory) {
        next++;
        await intake.add(directory);
      } else {
        const woken = new Promise<void>((wake) => (this.#wake = wake));
        if (intake.read === 0) await intake.send();
        await woken;
      }
    }
    await intake.finish();

    for (let round = 0; round < restlessRounds && intake.restless.length > 0; round++) {
      await setTimeout(restlessPauseMs, null, { signal });
      const again = new Set(intake.restless.splice(0).map(({ directory }) => directory));
      for (const directory of again) await intake.add(directory);
      await intake.finish();
    }
    for (const { path } of intake.restless) this.obstacles.push({ path, reason: restlessReason });
    for (const obstacle of intake.obstacles) this.obstacles.push(obstacle);
  }
}
