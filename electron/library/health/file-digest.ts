import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';

/** The SHA-256 of a file, or of a range of it. */
export async function fileDigest(
  path: string,
  options: { start?: number; end?: number; signal?: AbortSignal } = {},
): Promise<string> {
  const hash = createHash('sha256');
  const chunks: AsyncIterable<Buffer> = createReadStream(path, {
    ...options,
    highWaterMark: 2 ** 19,
  });
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}
