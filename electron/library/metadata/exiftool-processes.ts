import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { constants, getPriority, setPriority } from 'node:os';
import { ExifTool, exiftoolPath, type ExifToolTask } from 'exiftool-vendored';
import pLimit, { type LimitFunction } from 'p-limit';
import { Failure } from '../../../shared/failure.ts';
import { causeOf, errorCode } from '../runtime/system-error.ts';

/** Starts one ExifTool that waits for commands. */
export type Launch = () => Promise<ChildProcess>;

interface Options {
  size: number;
  /** What ExifTool prints when a task is over. */
  lastReply: RegExp;
}

const onWindows = process.platform === 'win32';
const silenceLimitMs = 60_000;
/**
 * Ctrl+C reaches the whole process group, and would cut short a batch's last writes. Node's
 * `detached` would start a session too, and Linux weighs priorities only within a session.
 */
const inOwnGroup = ['-e', 'setpgrp; exec $^X, @ARGV', '--'];

function cannotStart(cause: unknown): Failure {
  const message =
    !onWindows && errorCode(cause) === 'ENOENT'
      ? 'Lightkeep needs Perl to read and write photos: install it, then try again.'
      : `ExifTool cannot be started: ${causeOf(cause)}.`;
  return new Failure('unavailable', message, { cause });
}

async function requirePerl(): Promise<void> {
  await once(spawn('perl', ['-e', '1'], { stdio: 'ignore' }), 'close').catch((cause: unknown) => {
    throw cannotStart(cause);
  });
}

export async function launcher(folder: string, config: string): Promise<Launch> {
  if (!onWindows) await requirePerl();
  const script = await exiftoolPath();
  const args = ['-config', config, '-stay_open', 'True', '-@', '-'];
  const env = { PATH: process.env.PATH, LANG: 'C', TZ: 'UTC' };
  const options = { cwd: folder, env, windowsHide: true };
  return async () => {
    const child = onWindows
      ? spawn(script, args, options)
      : spawn('perl', [...inOwnGroup, script, ...args], options);
    await once(child, 'spawn');
    return child;
  };
}

export function yielding(child: ChildProcess): ChildProcess {
  // Under `nice` it may be lower already, and only root may raise it.
  const priority = Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL);
  if (child.pid) setPriority(child.pid, priority);
  return child;
}

/** ExifTool processes of one priority, started as they are needed, and the queue for them. */
export class ExifToolProcesses {
  readonly #exiftool: ExifTool;
  readonly #turns: LimitFunction;
  readonly #tasks = new Set<ExifToolTask<unknown>>();

  constructor(launch: Launch, { size, lastReply }: Options) {
    this.#turns = pLimit(size);
    this.#exiftool = new ExifTool({
      processFactory: () => launch().catch((cause: unknown) => this.#giveUp(cause)),
      maxProcs: size,
      minDelayBetweenSpawnMillis: 0,
      maxIdleMsPerProcess: 120_000,
      taskTimeoutMillis: silenceLimitMs,
      pass: lastReply,
      fail: lastReply,
      checkPerl: false,
      useMWG: false,
    });
  }

  /** Rejects with a Failure if no process can be started: no file is to blame for that. */
  run<T>(task: ExifToolTask<T>, extraMs: number): Promise<T> {
    return this.#turns(async () => {
      const patientUntil = Date.now() + extraMs;
      const patience = setInterval(() => {
        if (Date.now() < patientUntil) task.resetTimeout();
      }, silenceLimitMs / 4);
      this.#tasks.add(task);
      try {
        return await this.#exiftool.enqueueTask(() => task, false);
      } finally {
        clearInterval(patience);
        this.#tasks.delete(task);
      }
    });
  }

  async close(): Promise<void> {
    await this.#exiftool.end();
  }

  /** Left alone, the tasks that have not begun would wait for a process for ever. */
  #giveUp(cause: unknown): never {
    const failure = cannotStart(cause);
    for (const task of this.#tasks) if (task.runtimeMs === undefined) task.reject(failure);
    throw failure;
  }
}
