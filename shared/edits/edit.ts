import { z } from 'zod';
import { datingEdits } from './dating.ts';
import { describingEdits } from './describing.ts';
import { exchangingEdits } from './exchanging.ts';
import { locatingEdits } from './locating.ts';
import { organisingEdits } from './organising.ts';

export const editSchema = z.discriminatedUnion('kind', [
  ...describingEdits,
  ...datingEdits,
  ...organisingEdits,
  ...locatingEdits,
  ...exchangingEdits,
]);

/** An edit as a caller writes it, before defaults are filled in. */
export type EditRequest = z.input<typeof editSchema>;
export type Edit = z.output<typeof editSchema>;
export type EditKind = Edit['kind'];
export type EditOf<Kind extends EditKind> = Extract<Edit, { kind: Kind }>;
