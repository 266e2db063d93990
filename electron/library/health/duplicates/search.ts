import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Item, ItemId } from '../../../../shared/item.ts';
import { inParallel } from '../../runtime/in-parallel.ts';
import type { Task } from '../../runtime/tasks.ts';
import type { Services } from '../../services.ts';
import { Buckets, Classes } from './buckets.ts';
import { comparedSide } from './fingerprint.ts';
import { HashIndex } from './hash-index.ts';
import { itemMarks, type ItemMarks } from './item-marks.ts';
import { pixelsOf } from './keeper.ts';
import { likenessTable, type LikenessTable } from './likeness-table.ts';
import { closestLookAlike } from './look-alikes.ts';

const mostNeighbours = 40;
const sketchesKept = 500;
const sliceMs = 10;

/** No two items are compared unless a size, a shape or an index of hashes brings them together. */
class Search {
  readonly #services: Services;
  readonly #task: Task;
  readonly #marks: ItemMarks;
  readonly #table: LikenessTable;
  readonly #sketches = new Map<ItemId, Promise<Uint8Array | null>>();
  readonly #files = new Classes();
  readonly #images = new Classes();
  readonly #looks = new Classes();
  #done = 0;
  #total = 0;

  constructor(services: Services, task: Task) {
    this.#services = services;
    this.#task = task;
    this.#marks = itemMarks(services, task.signal);
    this.#table = likenessTable(services);
  }

  async run(): Promise<void> {
    const { sameSize, sameLength, nearHash } = await this.#survey();
    const sampled = await this.#alike(sameSize, (item) => this.#marks.sample(item));
    const identical = await this.#alike(sampled.flat(), (item) => this.#marks.digest(item, 'file'));
    for (const ids of identical) {
      for (const classes of [this.#files, this.#images, this.#looks]) classes.join(ids);
    }
    const suspects = new Set([...sameLength, ...nearHash].map((id) => this.#files.of(id)));
    for (const ids of await this.#alike([...suspects], (item) => this.#imageKey(item))) {
      for (const classes of [this.#images, this.#looks]) classes.join(ids);
    }
    await this.#joinLookAlikes(new Set(nearHash.map((id) => this.#images.of(id))));
    if (this.#task.signal.aborted) return;
    this.#table.replace(
      this.#looks
        .members()
        .map((id) => [id, this.#files.of(id), this.#images.of(id), this.#looks.of(id)]),
    );
  }

  /** One pass over the library, for the items that are worth reading. */
  async #survey() {
    const { catalog, previews } = this.#services;
    const [sizes, lengths, index] = [new Buckets<number>(), new Buckets<string>(), new HashIndex()];
    const nearHash = new Set<ItemId>();
    await this.#each(catalog.ids({ query: '' }), previews.width, async (item) => {
      if (item.status !== 'ok') return;
      sizes.add(item.files[0]?.size ?? 0, item.id);
      // One frame says little about a video.
      const hashes = item.kind === 'video' ? [] : await this.#marks.hashes(item);
      if (hashes.length === 0) lengths.add(`${pixelsOf(item)} ${item.duration}`, item.id);
      for (const other of hashes.flatMap((hash) => index.near(hash, mostNeighbours))) {
        nearHash.add(other).add(item.id);
      }
      for (const hash of hashes) index.add(item.id, hash);
    });
    const [sameSize, sameLength] = [sizes.shared().flat(), lengths.shared().flat()];
    return { sameSize, sameLength, nearHash: [...nearHash] };
  }

  /** The hash leaves out a JPEG's header, so blank frames of two shapes can share it. */
  async #imageKey(item: Item): Promise<string | null> {
    const digest = await this.#marks.digest(item, 'image');
    const sides = [item.width ?? 0, item.height ?? 0].sort((a, b) => a - b);
    return digest && `${digest} ${sides.join(' ')}`;
  }

  async #alike(ids: ItemId[], keyOf: (item: Item) => Promise<string | null>): Promise<ItemId[][]> {
    const buckets = new Buckets<string>();
    await this.#each(ids, 2, async (item) => {
      const key = await keyOf(item);
      if (key !== null) buckets.add(key, item.id);
    });
    return buckets.shared();
  }

  /**
   * Each photo joins the closest of the larger originals, or becomes an original itself. No chain
   * of resemblances can so lead from one shot to another.
   */
  async #joinLookAlikes(ids: Set<ItemId>): Promise<void> {
    const { catalog } = this.#services;
    const pixels = new Map<ItemId, number>();
    await this.#each([...ids], 1, (item) => void pixels.set(item.id, pixelsOf(item)));
    const largestFirst = [...pixels].sort((a, b) => b[1] - a[1]).map(([id]) => id);
    const originals = new HashIndex();
    await this.#each(largestFirst, 1, async (item) => {
      const [hash] = this.#marks.knownHashes(item);
      if (!hash) return;
      const candidates = originals
        .near(hash, mostNeighbours)
        .flatMap((id) => catalog.get(id) ?? [])
        .filter((other) => !this.#table.areKeptApart(item, other));
      const original = await closestLookAlike(item, candidates, (one) => this.#sketchOf(one));
      if (original === null) originals.add(item.id, hash);
      else this.#looks.join([original, item.id]);
    });
  }

  #sketchOf(item: Item): Promise<Uint8Array | null> {
    if (this.#sketches.size > sketchesKept) this.#sketches.clear();
    const sketch =
      this.#sketches.get(item.id) ?? this.#services.previews.sketch(item, comparedSide);
    this.#sketches.set(item.id, sketch);
    return sketch;
  }

  /** Shows progress, heeds Cancel, and lets the thread answer the window in between. */
  async #each(
    ids: ItemId[] | Uint32Array,
    width: number,
    work: (item: Item) => Promise<void> | void,
  ): Promise<void> {
    const { signal } = this.#task;
    async function* paced() {
      let rested = performance.now();
      for (const id of ids) {
        if (performance.now() - rested > sliceMs) {
          await nextTurn();
          rested = performance.now();
        }
        if (signal.aborted) return;
        yield id;
      }
    }
    this.#total += ids.length;
    await inParallel(paced(), width, async (id) => {
      const item = signal.aborted ? null : this.#services.catalog.get(id);
      if (item) await work(item);
      this.#task.progress(++this.#done, this.#total);
    });
  }
}

export async function searchForDuplicates(services: Services, task: Task) {
  await new Search(services, task).run();
  return { cancelled: task.signal.aborted };
}
