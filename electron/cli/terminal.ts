import type { TaskState } from '../../shared/api/app.ts';

const clearLine = '\r\x1b[K';
let progressShown = false;

function hideProgress(): void {
  if (progressShown) process.stderr.write(clearLine);
  progressShown = false;
}

/** Names and captions can hold control characters, which would steer the terminal or split a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) =>
    character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** One line of results, on standard output. */
export function print(line: string): void {
  hideProgress();
  process.stdout.write(`${printable(line)}\n`);
}

export function printJson(value: unknown): void {
  hideProgress();
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** One line about a problem, on standard error. */
export function warn(line: string): void {
  hideProgress();
  process.stderr.write(`${printable(line)}\n`);
}

export function showProgress([task]: TaskState[]): void {
  if (!process.stderr.isTTY) return;
  hideProgress();
  if (!task) return;
  const count = task.total === null ? `${task.done}` : `${task.done} of ${task.total}`;
  const left = task.secondsLeft === null ? '' : `, ${task.secondsLeft} s left`;
  process.stderr.write(
    printable(`${task.label}: ${count}${left}`).slice(0, process.stderr.columns - 1),
  );
  progressShown = true;
}

export const exitCodes = { done: 0, someFailed: 1, wrongCall: 2 } as const;
