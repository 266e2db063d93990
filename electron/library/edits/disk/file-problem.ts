import type { FileReport } from '../../../../shared/api/edits.ts';
import { causeOf } from '../../runtime/system-error.ts';

/** Why one file, and with it its item, is left as it was. The rest of the batch goes on. */
export class FileProblem extends Error {
  readonly path: string;

  constructor(path: string, message: string) {
    super(message);
    this.name = 'FileProblem';
    this.path = path;
  }
}

/** `path` is blamed unless the error names a file itself. */
export function reportOf(error: unknown, path: string): FileReport {
  if (error instanceof FileProblem) return { path: error.path, message: error.message };
  return { path, message: `Left as it was: ${causeOf(error).replace(/\.$/, '')}.` };
}
