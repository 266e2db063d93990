import type { MetadataAccess } from '../metadata/metadata-access.ts';
import type { Ledger } from './ledger.ts';
import type { Pace } from './pace.ts';
import type { Territory } from './territory.ts';

/** What the stages of one scan share. */
export interface ScanContext {
  ledger: Ledger;
  metadata: MetadataAccess;
  territory: Territory;
  pace: Pace;
  signal: AbortSignal;
  /** Runs a step that writes, once no batch is changing files. */
  step<T>(work: () => T): Promise<T>;
}

/** A directory whose files are not all as the catalogue has them. */
export interface ChangedDirectory {
  path: string;
  folder: string;
  /** How many of its files are new or changed. */
  arrivals: number;
}
