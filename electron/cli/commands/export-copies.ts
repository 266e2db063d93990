import { resolve } from 'node:path';
import type { StripLevel } from '../../../shared/api/copies.ts';
import { counted } from '../../../shared/wording.ts';
import type { Library } from '../../library/library.ts';
import { exitCodes, print, warn } from '../terminal.ts';

interface Options {
  copies: string;
  strip?: StripLevel;
  size?: number;
  template?: string;
}

const proofs: Record<StripLevel, string> = {
  gps: 'holds no location',
  private: 'holds nothing private',
  all: 'holds no metadata',
};

export async function exportCopies(library: Library, query: string, options: Options) {
  const { strip, size, template } = options;
  const folder = resolve(options.copies);
  const request = { selection: { query }, folder, strip, size, template };
  const { copies, failures, cancelled } = await library.call('copies.export', request);
  for (const { source, paths, note } of copies) {
    print(`${source} → ${paths.join(', ')}${note ? `  ${note}` : ''}`);
  }
  for (const { path, message } of failures) warn(`${path}: ${message}`);
  const proof = strip && copies.length > 0 ? ` Each was read back, and ${proofs[strip]}.` : '';
  const verb = cancelled ? 'Cancelled after' : 'Exported';
  print(`${verb} ${counted(copies.length, 'copy', 'copies')}.${proof}`);
  if (failures.length > 0 || cancelled) process.exitCode = exitCodes.someFailed;
}
