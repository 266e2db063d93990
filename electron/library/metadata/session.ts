import pLimit, { type LimitFunction } from 'p-limit';
import { ExifToolPool } from './exiftool-pool.ts';
import { Reader } from './reader.ts';

/** What work on files needs, once ExifTool is known to run. */
export interface Session {
  pool: ExifToolPool;
  reader: Reader;
  scratch: string;
  /** Bounds the batches being staged, and with them the open files and buffers. */
  staging: LimitFunction;
}

export async function openSession(scratch: string): Promise<Session> {
  const pool = await ExifToolPool.open(scratch);
  return {
    pool,
    reader: new Reader(pool, scratch),
    scratch,
    staging: pLimit(ExifToolPool.size + 1),
  };
}
