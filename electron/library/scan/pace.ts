import { setImmediate } from 'node:timers/promises';

const sliceMs = 12;

/** Cuts synchronous work into slices, between which calls from the window are answered. */
export class Pace {
  #sliceEnds = performance.now() + sliceMs;

  get due(): boolean {
    return performance.now() > this.#sliceEnds;
  }

  async rest(): Promise<void> {
    await setImmediate();
    this.#sliceEnds = performance.now() + sliceMs;
  }
}

export function* chunksOf<T>(list: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < list.length; start += size) yield list.slice(start, start + size);
}
