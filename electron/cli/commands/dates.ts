import type { Command } from 'commander';

export function addDatesCommand(_program: Command): void {
  // Not built yet.
}
