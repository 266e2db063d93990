import type { Problem } from '../../../shared/api/folders.ts';
import { Failure } from '../../../shared/failure.ts';
import type { Task } from '../runtime/tasks.ts';
import type { Needs } from '../services.ts';
import type { Gate } from './gate.ts';
import type { Ledger } from './ledger.ts';
import type { LibraryFolders } from './library-folders.ts';
import { Pace } from './pace.ts';
import { isWithin } from './paths.ts';
import { readProblems } from './read-problems.ts';
import type { ScanContext } from './scan-context.ts';
import { covers, ScanRun } from './scan-run.ts';
import type { Scope } from './walk.ts';

export interface ScanReport {
  /** Files seen, and how many of them had to be read. */
  files: number;
  read: number;
  /** Items of the scanned folders whose files are gone. */
  missing: number;
  offline: string[];
  problems: Problem[];
  cancelled: boolean;
}

interface Turn {
  folders: Set<string>;
  abort: AbortController;
  ended: Promise<unknown>;
}

interface Parts {
  ledger: Ledger;
  folders: LibraryFolders;
  gate: Gate;
}

/** Runs scans: those of one library folder in turn, those of different folders side by side. */
export class Scans {
  readonly #services: Needs<'metadata'>;
  readonly #parts: Parts;
  readonly #turns = new Set<Turn>();
  #closed = false;

  constructor(services: Needs<'metadata'>, parts: Parts) {
    this.#services = services;
    this.#parts = parts;
  }

  run(label: string, scopes: readonly Scope[]): Promise<ScanReport> {
    const folders = new Set(scopes.map(({ folder }) => folder));
    const earlier = [...this.#turns].filter((turn) => !turn.folders.isDisjointFrom(folders));
    const abort = new AbortController();
    if (this.#closed) abort.abort();
    const report = this.#services.tasks.run(label, async ({ signal, progress }) => {
      await Promise.all(earlier.map(({ ended }) => ended));
      return this.#scan(scopes, { signal: AbortSignal.any([signal, abort.signal]), progress });
    });
    const turn: Turn = {
      folders,
      abort,
      ended: Promise.allSettled([report]).then(() => this.#turns.delete(turn)),
    };
    this.#turns.add(turn);
    return report;
  }

  /** Cancels the scans that touch a path, and answers with the library folders that they covered. */
  async stop(path: string): Promise<string[]> {
    const turns = [...this.#turns].filter(({ folders }) =>
      [...folders].some((folder) => isWithin(folder, path)),
    );
    for (const { abort } of turns) abort.abort();
    await Promise.all(turns.map(({ ended }) => ended));
    return turns.flatMap(({ folders }) => [...folders]);
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const { abort } of this.#turns) abort.abort();
    await Promise.all([...this.#turns].map(({ ended }) => ended));
  }

  async #scan(asked: readonly Scope[], { signal, progress }: Task): Promise<ScanReport> {
    const { folders } = this.#parts;
    const offline: string[] = [];
    if (signal.aborted) {
      return { files: 0, read: 0, missing: 0, offline, problems: [], cancelled: true };
    }
    for (const folder of new Set(asked.map((scope) => scope.folder))) {
      if (!(await folders.probe(folder))) offline.push(folder);
    }
    const scopes = asked.filter(({ folder }) => !offline.includes(folder));
    const stocked = folders.list().filter(({ path }) => folders.holdsFiles(path));
    const run = new ScanRun(scopes, this.#context(scopes, signal), progress);
    let cancelled = false;
    try {
      await run.run((folder) => folders.probe(folder));
      this.#recordObstacles(scopes, run);
      for (const folder of stocked) await folders.dropIfMovedAway(folder);
    } catch (error) {
      if (!(error instanceof Error && error.name === 'AbortError')) throw error;
      cancelled = true;
    }
    const problems = readProblems(this.#parts.ledger).filter(({ path }) =>
      scopes.some((scope) => covers(scope, path)),
    );
    const missing = this.#missingIn(scopes);
    const listed = new Set(folders.list().map(({ path }) => path));
    const away = offline.filter((path) => listed.has(path));
    return { files: run.files, read: run.read, missing, offline: away, problems, cancelled };
  }

  #context(scopes: readonly Scope[], signal: AbortSignal): ScanContext {
    const { ledger, folders, gate } = this.#parts;
    const scanned = new Set(scopes.map(({ folder }) => folder));
    function checked<T>(work: () => T): T {
      if (!scanned.isSubsetOf(new Set(folders.list().map(({ path }) => path)))) {
        throw new Failure('busy', 'The library folders changed during the scan. Scan again.');
      }
      return work();
    }
    return {
      ledger,
      metadata: this.#services.metadata,
      territory: folders.territory(),
      pace: new Pace(),
      signal,
      step: (work) => gate.pass(() => checked(work), signal),
    };
  }

  #recordObstacles(scopes: readonly Scope[], { obstacles }: ScanRun): void {
    const { ledger } = this.#parts;
    const old = ledger.directories
      .obstacles()
      .filter(({ path }) => scopes.some((scope) => covers(scope, path)));
    if (old.length === 0 && obstacles.length === 0) return;
    ledger.transaction(() => ledger.directories.replaceObstacles(old, obstacles));
    this.#services.events.emit('problems', null);
  }

  #missingIn(scopes: readonly Scope[]): number {
    const count = this.#services.db.prepare<[string], number>(
      `SELECT count(DISTINCT item_id)
       FROM files INDEXED BY absent_files_by_time CROSS JOIN directories
       WHERE state != 'present' AND directories.id = directory_id AND folder = ?`,
    );
    const folders = [...new Set(scopes.map(({ folder }) => folder))];
    return folders.reduce((sum, folder) => sum + (count.pluck().get(folder) ?? 0), 0);
  }
}
