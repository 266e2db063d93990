import { appendFileSync, renameSync, statSync } from 'node:fs';
import { inspect } from 'node:util';
import { messageOf } from '../../../shared/failure.ts';

const rotateAtBytes = 2_000_000;

export interface Log {
  info(message: string): void;
  error(message: string, cause: unknown): void;
}

/** Writes synchronously, so that the last line before a crash is on disk. */
export function openLog(file: string): Log {
  if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > rotateAtBytes) {
    renameSync(file, `${file}.old`);
  }
  function write(line: string): void {
    try {
      appendFileSync(file, `${new Date().toISOString()} ${line}\n`);
    } catch (error) {
      process.stderr.write(`${line} (the log cannot be written: ${messageOf(error)})\n`);
    }
  }
  return {
    info: write,
    error: (message, cause) => write(`ERROR ${message}: ${inspect(cause)}`),
  };
}
