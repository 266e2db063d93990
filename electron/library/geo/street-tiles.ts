import type { Foundation } from '../services.ts';

/** Answers `/tiles/z/x/y`. */
export function respondWithTile(_request: Request, _foundation: Foundation): Promise<Response> {
  return Promise.resolve(new Response(null, { status: 404 }));
}
