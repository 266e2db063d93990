import type { CallName, Input, Output } from '../../shared/api/contract.ts';
import type { EventName, Events } from '../../shared/api/events.ts';
import { unwrap } from '../../shared/failure.ts';
import { transport } from './transport.ts';

/** Calls the library. Rejects with a Failure, whose message is a sentence for the user. */
export async function call<Name extends CallName>(
  name: Name,
  input: Input<Name>,
): Promise<Output<Name>> {
  // Svelte's state proxies cannot cross IPC; the round trip leaves plain data.
  const plain: unknown = JSON.parse(JSON.stringify(input));
  return unwrap(await transport.send(name, plain)) as Output<Name>;
}

const events = new EventTarget();
transport.onEvent(({ name, data }) =>
  events.dispatchEvent(new CustomEvent(name, { detail: data })),
);

/** Returns the function that ends the subscription, so `$effect(() => on(…))` cleans up. */
export function on<Name extends EventName>(
  name: Name,
  listener: (data: Events[Name]) => void,
): () => void {
  const relay = (event: Event) => listener((event as CustomEvent<Events[Name]>).detail);
  events.addEventListener(name, relay);
  return () => events.removeEventListener(name, relay);
}
