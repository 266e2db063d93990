import type { Command } from 'commander';

export function addRenameCommand(_program: Command): void {
  // Not built yet.
}
