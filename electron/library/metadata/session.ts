import { ExifToolPool } from './exiftool-pool.ts';
import { Reader } from './reader.ts';

/** What work on files needs, once ExifTool is known to run. */
export interface Session {
  pool: ExifToolPool;
  reader: Reader;
  scratch: string;
}

export async function openSession(scratch: string): Promise<Session> {
  const pool = await ExifToolPool.open(scratch);
  return { pool, reader: new Reader(pool, scratch), scratch };
}
