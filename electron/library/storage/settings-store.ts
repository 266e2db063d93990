import { defaultSettings, settingsSchema, type Settings } from '../../../shared/settings.ts';
import type { EventHub } from '../runtime/event-hub.ts';
import type { Database } from './database.ts';

export interface SettingsStore {
  get(): Settings;
  set(change: Partial<Settings>): Settings;
}

/** Only what the user changed is stored, so a later release can improve a default. */
export function settingsStore(user: Database, events: EventHub): SettingsStore {
  const select = user.prepare<[], { name: string; value: string }>(
    'SELECT name, value FROM settings',
  );
  const upsert = user.prepare('INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)');

  function get(): Settings {
    const stored = select
      .all()
      .map(({ name, value }): [string, unknown] => [name, JSON.parse(value)]);
    return settingsSchema.parse({ ...defaultSettings, ...Object.fromEntries(stored) });
  }

  function set(change: Partial<Settings>): Settings {
    for (const [name, value] of Object.entries<unknown>(change)) {
      if (value !== undefined) upsert.run(name, JSON.stringify(value));
    }
    const settings = get();
    events.emit('settings', settings);
    return settings;
  }

  return { get, set };
}
