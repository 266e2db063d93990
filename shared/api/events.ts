import type { ItemId } from '../item.ts';
import type { Settings } from '../settings.ts';
import type { TaskState } from './app.ts';

/** What the library tells every open window. */
export interface Events {
  /** Items came, went or changed. `ids` is null when they are many, or not known. */
  items: { ids: ItemId[] | null };
  /** A library folder was added, removed, moved, or went on or off line. */
  folders: null;
  /** Albums, saved searches, presets or saved templates changed. */
  collections: null;
  history: null;
  problems: null;
  settings: Settings;
  tasks: TaskState[];
}

export type EventName = keyof Events;

export type LibraryEvent = { [Name in EventName]: { name: Name; data: Events[Name] } }[EventName];
