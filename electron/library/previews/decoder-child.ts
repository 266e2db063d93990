import { spawn, type ChildProcess } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { entryPath, plainNode } from '../runtime/entries.ts';
import { causeOf } from '../runtime/system-error.ts';
import { packJob, unpackResult, type Reply } from './decoder-messages.ts';
import { undrawn, type Job, type Result } from './job.ts';

/** WebAssembly never gives memory back, so a process that grew past this is replaced. */
const memoryLimit = 300_000_000;
const idleMs = 20_000;
const startLimitMs = 120_000;

export interface DecoderOptions {
  /** Lets every other program on the computer go first. */
  lowPriority: boolean;
  timeLimitMs: number;
}

/** One decoder process: started when needed, ended when idle, replaced when it hangs or dies. */
export class DecoderChild {
  readonly #options: DecoderOptions;
  #process: ChildProcess | null = null;
  #ready = false;
  #timer: NodeJS.Timeout | undefined;
  #settle: ((result: Result) => void) | null = null;

  constructor(options: DecoderOptions) {
    this.#options = options;
  }

  /** One job at a time. Never rejects. */
  run(job: Job): Promise<Result> {
    this.#startClock();
    return new Promise((resolve) => {
      this.#settle = resolve;
      (this.#process ??= this.#start()).send(packJob(job));
    });
  }

  /** Starts the process ahead of a job that is likely to come. */
  warm(): void {
    if (this.#process) return;
    this.#process = this.#start();
    this.#timer = setTimeout(() => this.close(), idleMs);
  }

  close(): void {
    this.#end(undrawn('access', 'Lightkeep is closing.'));
  }

  /** The time that a process takes to start is not held against its first file. */
  #startClock(): void {
    const { timeLimitMs } = this.#options;
    const outcome = this.#ready
      ? undrawn('stopped', `Decoding it took over ${timeLimitMs / 1000} seconds.`)
      : cannotStart('it does not answer');
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#end(outcome), this.#ready ? timeLimitMs : startLimitMs);
  }

  #start(): ChildProcess {
    // The packaged app refuses `fork`, whichever program it is asked for.
    const child = spawn(plainNode(), [entryPath('decoder')], {
      windowsHide: true,
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      // glibc would otherwise keep an arena for each of libvips' threads.
      env: { ...process.env, MALLOC_ARENA_MAX: '2', UV_THREADPOOL_SIZE: '1' },
    });
    let complaint = '';
    const end = (result: Result) => {
      if (this.#process === child) this.#end(result);
    };
    child.stderr?.on('data', (text: Buffer) => (complaint = text.toString()));
    child.on('message', (reply: Reply | 'ready') => {
      if (this.#process !== child) return;
      if (reply !== 'ready') return this.#answer(reply);
      this.#ready = true;
      if (this.#settle) this.#startClock();
    });
    child.on('error', (error) => end(cannotStart(causeOf(error))));
    child.on('close', (code, signal) => {
      const crash = undrawn('stopped', `The decoder crashed on it (${signal ?? `code ${code}`}).`);
      end(
        this.#ready ? crash : cannotStart(/Error: (.*)/.exec(complaint)?.[1] ?? 'it ended at once'),
      );
    });
    if (this.#options.lowPriority && child.pid)
      setPriority(child.pid, constants.priority.PRIORITY_LOW);
    return child;
  }

  #answer(reply: Reply): void {
    const result = unpackResult(reply.result);
    if (reply.memory > memoryLimit) return this.#end(result);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.close(), idleMs);
    this.#settle?.(result);
    this.#settle = null;
  }

  #end(result: Result): void {
    clearTimeout(this.#timer);
    this.#process?.kill('SIGKILL');
    this.#process = null;
    this.#ready = false;
    this.#settle?.(result);
    this.#settle = null;
  }
}

/** No file is to blame for this. */
function cannotStart(cause: string): Result {
  return undrawn('access', `The decoder could not be started: ${cause}.`);
}
