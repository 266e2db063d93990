import type { Command } from 'commander';

export function addGeotagCommand(_program: Command): void {
  // Not built yet.
}
