import { stampAt } from '../scan/stamp.ts';

const mostFiles = 50_000;

/**
 * Keeps what was read from files for as long as they are unchanged. The window plans an import anew
 * at every change of its options, and a card is slow to read.
 */
export class FileMemo<Value> {
  readonly #values = new Map<string, Value>();

  /** `read` answers in order; null for a file that it cannot read, which is tried again next time. */
  async of(
    paths: readonly string[],
    read: (paths: string[]) => Promise<(Value | null)[]>,
  ): Promise<(Value | null)[]> {
    if (this.#values.size > mostFiles) this.#values.clear();
    const files = paths.map((path) => {
      const key = JSON.stringify([path, stampAt(path)]);
      return { path, key, value: this.#values.get(key) ?? null };
    });
    const unread = files.filter(({ value }) => value === null);
    const values = unread.length > 0 ? await read(unread.map(({ path }) => path)) : [];
    for (const [index, file] of unread.entries()) {
      const value = values[index] ?? null;
      file.value = value;
      if (value !== null) this.#values.set(file.key, value);
    }
    return files.map(({ value }) => value);
  }
}
