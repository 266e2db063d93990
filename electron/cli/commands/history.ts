import type { Command } from 'commander';

export function addHistoryCommand(_program: Command): void {
  // Not built yet.
}
