import { z } from 'zod';

/** One call of the API: a schema for its input, and the type of its answer. */
export interface CallDeclaration<Schema extends z.ZodType = z.ZodType, Output = unknown> {
  input: Schema;
  /** Carries the type only; never set. */
  output?: { value: Output };
}

/** `takes({ id: itemId }).returns<Item>()` */
export function takes<Shape extends z.ZodRawShape>(shape: Shape) {
  const input = z.object(shape);
  return { returns: <Output>(): CallDeclaration<typeof input, Output> => ({ input }) };
}

export type OutputOf<Declaration extends CallDeclaration> = NonNullable<
  Declaration['output']
>['value'];

/** What implements a set of calls. */
export type Handlers<Calls extends Record<string, CallDeclaration>> = {
  [Name in keyof Calls]: (
    input: z.output<Calls[Name]['input']>,
  ) => OutputOf<Calls[Name]> | Promise<OutputOf<Calls[Name]>>;
};
