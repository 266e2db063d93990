import { SHARE_ENV, Worker } from 'node:worker_threads';
import type { Call } from '../../shared/api/contract.ts';
import type { LibraryEvent } from '../../shared/api/events.ts';
import { Failure, failureData, messageOf, unwrap, type Outcome } from '../../shared/failure.ts';
import { entryPath } from '../library/runtime/entries.ts';
import { cancellablePicture, isPicture } from './pictures.ts';
import type { Answers, FromThread, Order, ToThread } from './relay-messages.ts';

export interface RelayListeners {
  onEvent(event: LibraryEvent): void;
  /** The thread ended without being asked to. Every call, waiting or later, fails. */
  onCrash(error: unknown): void;
}

/** The library on its worker thread, as the shell sees it. It knows nothing of Electron. */
export class LibraryRelay {
  // A thread's own copy of the environment tells `Path` from `PATH`, even on Windows.
  readonly #worker = new Worker(entryPath('library-thread'), { env: SHARE_ENV });
  readonly #waiting = new Map<number, (outcome: Outcome<unknown>) => void>();
  #nextId = 1;
  #ended: Failure | null = null;

  constructor(listeners: RelayListeners) {
    let fault: unknown = new Error('its thread ended');
    this.#worker.on('message', (message: FromThread) => {
      if (message.kind === 'event') return listeners.onEvent(message.event);
      this.#waiting.get(message.id)?.(message.outcome);
      this.#waiting.delete(message.id);
    });
    this.#worker.on('error', (error: unknown) => (fault = error));
    this.#worker.on('exit', () => {
      const crashed = !this.#ended;
      this.#ended ??= new Failure('internal', `The library stopped: ${messageOf(fault)}.`);
      for (const settle of this.#waiting.values())
        settle({ ok: false, failure: failureData(this.#ended) });
      if (crashed) listeners.onCrash(fault);
    });
  }

  async open(folder: string): Promise<void> {
    await this.#ask({ kind: 'open', folder });
  }

  /** Never rejects: an error would lose all but its message over IPC. */
  answer(name: string, input: unknown): Promise<Outcome<unknown>> {
    return this.#ask({ kind: 'call', name, input }).catch((error: unknown) => ({
      ok: false,
      failure: failureData(error),
    }));
  }

  // The thread answers each name with the type that the contract gives it.
  readonly call = (async (name, input) => unwrap(await this.answer(name, input))) as Call;

  respond(request: Request): Promise<Response> {
    if (!isPicture(new URL(request.url).pathname)) return this.#fetch(request, request.signal);
    return cancellablePicture((signal) => this.#fetch(request, signal));
  }

  async #fetch({ url, method, headers }: Request, signal: AbortSignal): Promise<Response> {
    const request = this.#nextId;
    // An abort fails only once the thread has ended, when there is nothing left to stop.
    const abort = () => void this.#ask({ kind: 'abort', request }).catch(() => null);
    signal.addEventListener('abort', abort, { once: true });
    const head = await this.#ask({ kind: 'request', url, method, headers: [...headers] });
    if (!head.hasBody) return new Response(null, head);
    const body = new ReadableStream<Uint8Array>({
      pull: async (controller) => {
        const chunk = await this.#ask({ kind: 'read', request });
        if (chunk) controller.enqueue(chunk);
        else controller.close();
      },
      cancel: abort,
    });
    return new Response(body, head);
  }

  async close(): Promise<void> {
    try {
      await this.#ask({ kind: 'close' });
    } finally {
      this.#ended ??= new Failure('unavailable', 'The library is closed.');
      await this.#worker.terminate();
    }
  }

  async #ask<Asked extends Order>(order: Asked): Promise<Answers[Asked['kind']]> {
    if (this.#ended) throw this.#ended;
    const id = this.#nextId++;
    const outcome = await new Promise<Outcome<unknown>>((settle) => {
      this.#waiting.set(id, settle);
      this.#worker.postMessage({ id, order } satisfies ToThread);
    });
    return unwrap(outcome) as Answers[Asked['kind']];
  }
}
