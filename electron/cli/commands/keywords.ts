import type { Command } from 'commander';

export function addKeywordsCommand(_program: Command): void {
  // Not built yet.
}
