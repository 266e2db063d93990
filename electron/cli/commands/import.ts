import type { Command } from 'commander';

export function addImportCommand(_program: Command): void {
  // Not built yet.
}
