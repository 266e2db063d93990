import { z } from 'zod';
import type { Foundation } from '../../services.ts';

const mostRecent = 30;
const keywordsSchema = z.array(z.string());

type ListName = 'vocabulary' | 'recent';

/** The imported and the lately used keywords are user data, kept beside the presets. */
export function storedKeywords({ user }: Foundation, name: ListName): string[] {
  const value = user
    .prepare<[string], string>(`SELECT value FROM saved WHERE kind = 'keywords' AND name = ?`)
    .pluck()
    .get(name);
  return value === undefined ? [] : keywordsSchema.parse(JSON.parse(value));
}

export function changeStoredKeywords(
  services: Foundation,
  name: ListName,
  change: (keywords: string[]) => string[],
): void {
  const save = services.user.prepare(`INSERT OR REPLACE INTO saved VALUES ('keywords', ?, ?)`);
  services.user
    .transaction(() => {
      save.run(name, JSON.stringify([...new Set(change(storedKeywords(services, name)))]));
    })
    .immediate();
  if (name === 'vocabulary') services.events.emit('collections', null);
}

export function rememberKeywords(services: Foundation, used: readonly string[]): void {
  if (used.length === 0) return;
  changeStoredKeywords(services, 'recent', (recent) =>
    [...new Set([...used, ...recent])].slice(0, mostRecent),
  );
}
