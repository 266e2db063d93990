import { Failure } from '../../../shared/failure.ts';
import { DecoderChild, type DecoderOptions } from './decoder-child.ts';
import type { Job, Result } from './job.ts';

/** In order of precedence: the loupe's picture, the grid's tiles, and work on many items. */
const ranks = ['loupe', 'grid', 'batch'] as const;
export type Rank = (typeof ranks)[number];

export type Decode = (job: Job) => Promise<Result>;

interface Waiting {
  rank: Rank;
  wave: number;
  begin(decoder: DecoderChild): void;
  drop(): void;
}

/** Requests that follow one another this closely are one screenful. */
const waveGapMs = 100;
const waveLength = 64;

/**
 * Hands out decoders. Within a rank the newest wave of requests goes first, since the user has
 * scrolled on from the older ones, and each wave fills in the order in which it was asked for.
 */
export class DecoderPool {
  readonly #decoders: DecoderChild[];
  readonly #free: DecoderChild[];
  readonly #waiting = new Set<Waiting>();
  #wave = { number: 0, length: 0, lastAt: 0 };
  #closed = false;

  constructor(size: number, options: DecoderOptions) {
    this.#decoders = Array.from({ length: size }, () => new DecoderChild(options));
    this.#free = [...this.#decoders];
  }

  get size(): number {
    return this.#decoders.length;
  }

  /** Runs the work in its turn. Rejects as `cancelled` if the signal or closing comes first. */
  async use<T>(rank: Rank, work: (decode: Decode) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const decoder = await this.#take(rank, signal);
    try {
      return await work(async (job) => {
        const result = this.#closed ? null : await decoder.run(job);
        if (!result || this.#closed) throw cancelled();
        return result;
      });
    } finally {
      this.#giveBack(decoder);
    }
  }

  warm(): void {
    if (!this.#closed) for (const decoder of this.#decoders) decoder.warm();
  }

  close(): void {
    this.#closed = true;
    for (const waiting of this.#waiting) waiting.drop();
    for (const decoder of this.#decoders) decoder.close();
  }

  #take(rank: Rank, signal?: AbortSignal): Promise<DecoderChild> {
    if (this.#closed || signal?.aborted) return Promise.reject(cancelled());
    const free = this.#free.pop();
    if (free) return Promise.resolve(free);
    return new Promise((resolve, reject) => {
      const leave = () => {
        this.#waiting.delete(waiting);
        signal?.removeEventListener('abort', drop);
      };
      const drop = () => {
        leave();
        reject(cancelled());
      };
      const begin = (decoder: DecoderChild) => {
        leave();
        resolve(decoder);
      };
      const waiting = { rank, wave: rank === 'batch' ? 0 : this.#joinWave(), begin, drop };
      this.#waiting.add(waiting);
      signal?.addEventListener('abort', drop);
    });
  }

  #joinWave(): number {
    const { number, length, lastAt } = this.#wave;
    const now = performance.now();
    const goesOn = now - lastAt < waveGapMs && length < waveLength;
    this.#wave = goesOn
      ? { number, length: length + 1, lastAt: now }
      : { number: number + 1, length: 1, lastAt: now };
    return this.#wave.number;
  }

  #giveBack(decoder: DecoderChild): void {
    let next: Waiting | undefined;
    for (const waiting of this.#waiting) {
      if (!next || goesBefore(waiting, next)) next = waiting;
    }
    if (next) next.begin(decoder);
    else this.#free.push(decoder);
  }
}

function goesBefore(a: Waiting, b: Waiting): boolean {
  return a.rank === b.rank ? a.wave > b.wave : ranks.indexOf(a.rank) < ranks.indexOf(b.rank);
}

function cancelled(): Failure {
  return new Failure('cancelled', 'The picture is no longer wanted.');
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Failure && error.kind === 'cancelled';
}
