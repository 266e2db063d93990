import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ExifTool, ExifToolTask, exiftoolPath } from 'exiftool-vendored';
import { Failure } from '../../../shared/failure.ts';
import { errorCode } from '../runtime/system-error.ts';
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

const onWindows = process.platform === 'win32';
const silenceLimitMs = 60_000;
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

async function requirePerl(): Promise<void> {
  try {
    await once(spawn('perl', ['-e', '1'], { stdio: 'ignore' }), 'close');
  } catch (cause) {
    if (errorCode(cause) !== 'ENOENT') throw cause;
    const message = 'Lightkeep needs Perl to read and write photos: install it, then try again.';
    throw new Failure('unavailable', message, { cause });
  }
}

/** ExifTool processes, started as they are needed, and the queue for them. */
export class ExifToolPool {
  static readonly size = Math.max(2, Math.min(6, availableParallelism()));
  readonly #exiftool: ExifTool;
  readonly #waiting: Record<Urgency, (() => void)[]> = { user: [], background: [] };
  readonly #running: Record<Urgency, number> = { user: 0, background: 0 };

  /** The processes work in `scratch`, so a relative path is one of our own files there. */
  static async open(scratch: string): Promise<ExifToolPool> {
    if (!onWindows) await requirePerl();
    writeFileSync(join(scratch, configName), overridesConfig + tagSkippingConfig);
    const script = await exiftoolPath();
    const args = ['-config', configName, '-stay_open', 'True', '-@', '-'];
    return new ExifToolPool(() =>
      spawn(onWindows ? script : 'perl', onWindows ? args : [script, ...args], {
        cwd: scratch,
        env: { PATH: process.env.PATH, LANG: 'C', TZ: 'UTC' },
        windowsHide: true,
        // Ctrl+C reaches the whole process group, and would cut short a batch's last writes.
        detached: !onWindows,
      }),
    );
  }

  private constructor(processFactory: () => ChildProcess) {
    this.#exiftool = new ExifTool({
      processFactory,
      maxProcs: ExifToolPool.size + 1,
      minDelayBetweenSpawnMillis: 0,
      maxIdleMsPerProcess: 120_000,
      taskTimeoutMillis: silenceLimitMs,
      pass: lastReply,
      fail: lastReply,
      checkPerl: false,
      useMWG: false,
    });
  }

  /** Runs the commands in order on one process, once. Rejects if that process dies or hangs. */
  async run(commands: readonly Command[], { urgency, bytes = 0 }: RunOptions): Promise<Output[]> {
    if (commands.length === 0) return [];
    const task = new CommandsTask(commands);
    await this.#turn(urgency);
    const patientUntil = Date.now() + bytes / slowestBytesPerMs;
    const patience = setInterval(() => {
      if (Date.now() < patientUntil) task.resetTimeout();
    }, silenceLimitMs / 4);
    try {
      return await this.#exiftool.enqueueTask(() => task, false);
    } finally {
      clearInterval(patience);
      this.#running[urgency] -= 1;
      this.#admit();
    }
  }

  async close(): Promise<void> {
    await this.#exiftool.end();
  }

  #turn(urgency: Urgency): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting[urgency].push(resolve);
      this.#admit();
    });
  }

  /** While a scan has every process, one more is started, so that an edit need not wait for it. */
  #admit(): void {
    const running = this.#running;
    for (const urgency of ['user', 'background'] as const) {
      const spare = urgency === 'user' && running.user === 0 ? 1 : 0;
      if (running.user + running.background >= ExifToolPool.size + spare) return;
      const next = this.#waiting[urgency].shift();
      if (!next) continue;
      running[urgency] += 1;
      next();
      return this.#admit();
    }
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
