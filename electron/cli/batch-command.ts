import type { Command } from 'commander';
import type { BatchResult, PlanRow } from '../../shared/api/edits.ts';
import type { EditRequest } from '../../shared/edits/edit.ts';
import { differences } from '../../shared/effect-text.ts';
import type { Selection } from '../../shared/selection.ts';
import { counted } from '../../shared/wording.ts';
import type { Library } from '../library/library.ts';
import { exitCodes, print, warn } from './terminal.ts';

const rowsAtOnce = 500;

/** Declares a command that changes photos: it prints its plan, and acts only with `--apply`. */
export function batchCommand(program: Command, usage: string, description: string): Command {
  return program.command(usage).description(description).option('--apply', 'make the changes');
}

/** For an option that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function printRow({ path, effect, note }: PlanRow): void {
  print(path);
  if (effect.kind === 'skip') print(`  Skipped: ${effect.reason}`);
  for (const { label, before, after } of differences(effect)) {
    print(`  ${label}: ${before || '(none)'} → ${after || '(none)'}`);
  }
  if (note) print(`  Note: ${note}`);
}

export function reportBatch(result: BatchResult, verb: string): void {
  for (const { path, message } of result.notes) print(`${path}: ${message}`);
  for (const { path, message } of result.failures) warn(`${path}: ${message}`);
  const counts = [`${counted(result.done, 'item')} changed`];
  if (result.skipped > 0) counts.push(`${result.skipped} skipped`);
  if (result.failures.length > 0) counts.push(`${result.failures.length} failed`);
  const batch = result.batchId === null ? '' : ` batch ${result.batchId}`;
  print(
    `${result.cancelled ? 'Cancelled' : verb}${batch} (${result.title}): ${counts.join(', ')}.`,
  );
  if (result.failures.length > 0 || result.cancelled) process.exitCode = exitCodes.someFailed;
}

/** Plans an edit, prints the plan, and applies it if the command was given `--apply`. */
export async function runBatch(
  command: Command,
  library: Library,
  selection: Selection,
  edit: EditRequest,
): Promise<void> {
  const plan = await library.call('plans.create', { selection, edit });
  for (let offset = 0; offset < plan.changes + plan.skips; offset += rowsAtOnce) {
    const rows = await library.call('plans.rows', {
      id: plan.id,
      show: 'all',
      offset,
      limit: rowsAtOnce,
    });
    rows.forEach(printRow);
  }
  plan.notes.forEach((note) => print(note));
  const skipped = plan.skips > 0 ? ` (${plan.skips} skipped)` : '';
  if (plan.changes === 0) {
    print(`Nothing to change${skipped}.`);
  } else if (command.opts<{ apply?: true }>().apply) {
    reportBatch(await library.call('plans.apply', { id: plan.id }), 'Applied');
  } else {
    print(`Plan: ${plan.title}${skipped}. Nothing has changed; add --apply to do it.`);
  }
}
