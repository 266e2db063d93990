import type { Command } from 'commander';

export function addShowCommand(_program: Command): void {
  // Not built yet.
}
