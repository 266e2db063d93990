import type { Command } from 'commander';

export function addSetCommand(_program: Command): void {
  // Not built yet.
}
