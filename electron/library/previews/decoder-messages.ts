// A decoder and the library talk in JSON. V8's own format would carry bytes as they are, but
// Electron writes a newer version of it than the decoders' Node can read.
import type { Drawn, Job, Result, Source, Undrawn } from './job.ts';

type SentSource = Exclude<Source, { kind: 'embedded' }> | { kind: 'embedded'; images: string[] };
export type SentJob = Omit<Job, 'source'> & { source: SentSource };

type SentResult = Undrawn | (Omit<Drawn, 'data'> & { data: string });

export interface Reply {
  result: SentResult;
  /** The memory that the process holds, in bytes. */
  memory: number;
}

function asText({ buffer, byteOffset, byteLength }: Uint8Array): string {
  return Buffer.from(buffer, byteOffset, byteLength).toString('base64');
}

function asBytes(text: string): Uint8Array {
  return Buffer.from(text, 'base64');
}

export function packJob({ source, ...rest }: Job): SentJob {
  if (source.kind !== 'embedded') return { ...rest, source };
  return { ...rest, source: { ...source, images: source.images.map(asText) } };
}

export function unpackJob({ source, ...rest }: SentJob): Job {
  if (source.kind !== 'embedded') return { ...rest, source };
  return { ...rest, source: { ...source, images: source.images.map(asBytes) } };
}

export function packResult(result: Result): SentResult {
  return result.kind === 'drawn' ? { ...result, data: asText(result.data) } : result;
}

export function unpackResult(result: SentResult): Result {
  return result.kind === 'drawn' ? { ...result, data: asBytes(result.data) } : result;
}
