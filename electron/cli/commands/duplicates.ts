import type { Command } from 'commander';

export function addDuplicatesCommand(_program: Command): void {
  // Not built yet.
}
