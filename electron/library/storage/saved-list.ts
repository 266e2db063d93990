import type { z } from 'zod';
import type { EventHub } from '../runtime/event-hub.ts';
import type { Database } from './database.ts';

export interface SavedList<T> {
  list(): { name: string; value: T }[];
  find(name: string): T | null;
  save(name: string, value: T): void;
  delete(name: string): void;
}

/** Things of one kind that the user keeps by name. */
export function savedList<T>(
  { user, events }: { user: Database; events: EventHub },
  kind: 'search' | 'preset' | 'template',
  schema: z.ZodType<T>,
): SavedList<T> {
  function list() {
    return user
      .prepare<[string], { name: string; value: string }>(
        'SELECT name, value FROM saved WHERE kind = ? ORDER BY name COLLATE NOCASE',
      )
      .all(kind)
      .map(({ name, value }) => ({ name, value: schema.parse(JSON.parse(value)) }));
  }
  return {
    list,
    find: (name) => list().find((saved) => saved.name === name)?.value ?? null,
    save(name, value) {
      user
        .prepare('INSERT OR REPLACE INTO saved VALUES (?, ?, ?)')
        .run(kind, name, JSON.stringify(value));
      events.emit('collections', null);
    },
    delete(name) {
      user.prepare('DELETE FROM saved WHERE kind = ? AND name = ?').run(kind, name);
      events.emit('collections', null);
    },
  };
}
