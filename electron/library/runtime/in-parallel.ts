/**
 * Works through items, that many at a time, taking each only when there is room for it. After a
 * failure it takes no more, and rejects once the work in hand has ended.
 */
export async function inParallel<T>(
  items: AsyncIterable<T> | Iterable<T>,
  width: number,
  work: (item: T) => Promise<unknown>,
): Promise<void> {
  const queue = (async function* () {
    yield* items;
  })();
  const lanes = Array.from({ length: width }, async () => {
    for await (const item of queue) await work(item);
  });
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}
