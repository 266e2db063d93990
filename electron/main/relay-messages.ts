import type { LibraryEvent } from '../../shared/api/events.ts';
import type { Outcome } from '../../shared/failure.ts';

/** A request's body is read a chunk at a time, so a video flows no faster than it is played. */
export type Order =
  | { kind: 'open'; folder: string }
  | { kind: 'call'; name: string; input: unknown }
  | { kind: 'request'; url: string; method: string; headers: [string, string][] }
  | { kind: 'read'; request: number }
  | { kind: 'abort'; request: number }
  | { kind: 'close' };

interface ResponseHead {
  status: number;
  headers: [string, string][];
  hasBody: boolean;
}

export interface Answers {
  open: null;
  call: Outcome<unknown>;
  request: ResponseHead;
  /** Null at the end of the body. */
  read: Uint8Array | null;
  abort: null;
  close: null;
}

export interface ToThread {
  id: number;
  order: Order;
}

export type FromThread =
  | { kind: 'answer'; id: number; outcome: Outcome<unknown> }
  | { kind: 'event'; event: LibraryEvent };
