import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ExifToolTask } from 'exiftool-vendored';
import { ExifToolProcesses, launcher, yielding, type Launch } from './exiftool-processes.ts';
import type { Urgency } from './metadata-access.ts';
import { overridesConfig } from './overrides.ts';
import { tagSkippingConfig } from './tag-skipping.ts';

/** The arguments of one ExifTool command. None may hold a line break. */
export type Command = readonly string[];

export interface Output {
  stdout: string;
  /** What the command wrote to standard error, a line each. */
  messages: string[];
}

export interface RunOptions {
  urgency: Urgency;
  /** How much data the commands must stream through; it buys them more time. */
  bytes?: number;
}

const slowestBytesPerMs = 1000;
const configName = 'exiftool.config';
// Anchored, since a caption may well say "{ready}".
const lastReply = /^\{ready\}\r?\n/m;
const earlierReply = /^\{ready1\}\r?\n/m;
const messagesEnd = /^\{end\}\r?\n/m;

/** Several commands in one round trip, each with its own output and messages. */
class CommandsTask extends ExifToolTask<Output[]> {
  readonly #count: number;
  readonly #stdout: string[] = [];
  #stdoutEnd = '';
  #stderr = '';

  constructor(commands: readonly Command[]) {
    const common = ['-charset', 'filename=utf8', '-echo4', '{end}'];
    super(commands.flatMap((command) => ['-execute1', ...common, ...command]).slice(1));
    this.#count = commands.length;
  }

  override onStdout(chunk: string | Buffer): void {
    const text = chunk.toString();
    this.#stdout.push(text);
    this.#stdoutEnd = (this.#stdoutEnd + text).slice(-16);
    this.#settleIfComplete();
  }

  override onStderr(chunk: string | Buffer): void {
    this.#stderr += chunk.toString();
    this.#settleIfComplete();
  }

  protected parse(stdout: string): Output[] {
    const replies = stdout.split(earlierReply);
    return this.#messages().map((text, index) => ({
      stdout: replies[index] ?? '',
      messages: text.split(/\r?\n/).filter(Boolean),
    }));
  }

  #messages(): string[] {
    return this.#stderr.split(messagesEnd).slice(0, -1);
  }

  /** The two streams arrive in any order, and a warning gone unheard could let damage through. */
  #settleIfComplete(): void {
    if (!lastReply.test(this.#stdoutEnd) || this.#messages().length < this.#count) return;
    super.onStdout(this.#stdout.join(''));
  }
}

/** A scan has processes of its own, so an edit waits neither in its queue nor for its processor. */
export class ExifToolPool {
  static readonly size = Math.max(2, Math.min(6, availableParallelism()));
  readonly #processes: Record<Urgency, ExifToolProcesses>;

  /** The processes work in `scratch`, so a relative path is one of our own files there. */
  static async open(scratch: string): Promise<ExifToolPool> {
    writeFileSync(join(scratch, configName), overridesConfig + tagSkippingConfig);
    return new ExifToolPool(await launcher(scratch, configName));
  }

  private constructor(launch: Launch) {
    const options = { size: ExifToolPool.size, lastReply };
    this.#processes = {
      user: new ExifToolProcesses(launch, options),
      background: new ExifToolProcesses(() => launch().then(yielding), options),
    };
  }

  /** Runs the commands in order on one process, once. Rejects if that process dies or hangs. */
  async run(commands: readonly Command[], { urgency, bytes = 0 }: RunOptions): Promise<Output[]> {
    if (commands.length === 0) return [];
    return this.#processes[urgency].run(new CommandsTask(commands), bytes / slowestBytesPerMs);
  }

  /** Starts the processes of a scan that is likely to come. */
  async warm(): Promise<void> {
    const start = () => this.run([['-ver']], { urgency: 'background' });
    await Promise.all(Array.from({ length: ExifToolPool.size }, start));
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#processes).map((processes) => processes.close()));
  }
}

/** Cuts a list into even batches of at most `largest`, so that every process gets one. */
export function batchesOf<T>(list: readonly T[], largest: number): T[][] {
  const count = Math.max(Math.ceil(list.length / largest), ExifToolPool.size);
  const size = Math.ceil(list.length / count);
  const batches: T[][] = [];
  for (let start = 0; start < list.length; start += size) {
    batches.push(list.slice(start, start + size));
  }
  return batches;
}
