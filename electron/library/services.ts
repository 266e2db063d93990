import type { Catalog } from './catalog/catalog.ts';
import type { Edits } from './edits/edits.ts';
import type { Places } from './geo/places.ts';
import type { MetadataAccess } from './metadata/metadata-access.ts';
import type { Previews } from './previews/previews.ts';
import type { EventHub } from './runtime/event-hub.ts';
import type { Layout } from './runtime/layout.ts';
import type { Log } from './runtime/log.ts';
import type { Tasks } from './runtime/tasks.ts';
import type { Scanner } from './scan/scanner.ts';
import type { Database } from './storage/database.ts';
import type { SettingsStore } from './storage/settings-store.ts';

/** What is there before any database is open. */
export interface Runtime {
  layout: Layout;
  /** This process's own temporary folder. */
  scratch: string;
  log: Log;
  events: EventHub;
  tasks: Tasks;
  /** Sentences for the user about what happened on opening. */
  notices: string[];
}

export interface Foundation extends Runtime {
  db: Database;
  user: Database;
  settings: SettingsStore;
}

/** The parts of an open library, in the order in which they open: each may use those above it. */
export interface Services extends Foundation {
  places: Places;
  metadata: MetadataAccess;
  catalog: Catalog;
  scanner: Scanner;
  previews: Previews;
  edits: Edits;
}

/** What a part is opened with. */
export type Needs<Part extends keyof Services> = Foundation & Pick<Services, Part>;
