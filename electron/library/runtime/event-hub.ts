import type { EventName, Events, LibraryEvent } from '../../../shared/api/events.ts';

export class EventHub {
  readonly #listeners = new Set<(event: LibraryEvent) => void>();

  emit<Name extends EventName>(name: Name, data: Events[Name]): void {
    // The checker cannot see that a generic name and its data form one member of the union.
    const event = { name, data } as LibraryEvent;
    for (const listener of this.#listeners) listener(event);
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: LibraryEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}
