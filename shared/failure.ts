/**
 * - `invalid`: the call or its input is wrong, and nothing changed.
 * - `not-found`: what the call names is not (or no longer) there.
 * - `busy`: another process holds the library.
 * - `unavailable`: the computer lacks something, such as Perl or a writable library folder.
 * - `internal`: a fault of ours; the log has the details.
 */
export type FailureKind =
  'invalid' | 'not-found' | 'busy' | 'unavailable' | 'cancelled' | 'internal';

/** A failure as it crosses a process boundary, where an Error would keep only its message. */
export interface FailureData {
  kind: FailureKind;
  message: string;
  /** Where in the user's text the mistake is, counted from 0. */
  position?: number;
}

/** An error whose message is a sentence for the user. */
export class Failure extends Error {
  readonly kind: FailureKind;
  readonly position: number | undefined;

  constructor(
    kind: FailureKind,
    message: string,
    details: { position?: number; cause?: unknown } = {},
  ) {
    super(message, { cause: details.cause });
    this.name = 'Failure';
    this.kind = kind;
    this.position = details.position;
  }
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; failure: FailureData };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function failureData(error: unknown): FailureData {
  if (error instanceof Failure) {
    return { kind: error.kind, message: error.message, position: error.position };
  }
  return { kind: 'internal', message: `Something went wrong: ${messageOf(error)}` };
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  const { kind, message, position } = outcome.failure;
  throw new Failure(kind, message, { position });
}
