import { rename, rm } from 'node:fs/promises';
import { dirname, isAbsolute } from 'node:path';
import type { Command, ExifToolPool, RunOptions } from './exiftool-pool.ts';

/** One changed copy for ExifTool to make. */
interface Write {
  command: Command;
  options: Command;
  /** Null makes a file from nothing. */
  input: string | null;
  output: string;
}

type Pool = Pick<ExifToolPool, 'run'>;

function writeOf(command: Command): Write {
  const optionsEnd = command.lastIndexOf('-o');
  const [output = '', input = null] = command.slice(optionsEnd + 1);
  return { command, options: command.slice(0, optionsEnd), input, output };
}

/** Copies with the same key differ in nothing but their source and their temporary name. */
function sharingKey(write: Write): string | Write {
  const { options, input, output } = write;
  const isTemporary = isAbsolute(output) && output.endsWith('.tmp');
  return input !== null && isTemporary ? [dirname(output), ...options].join('\n') : write;
}

function isAbout({ input }: Write, message: string): boolean {
  return message.endsWith(` - ${input}`);
}

/** Writes made by one command, which can only number its copies. */
class SharedWrite {
  readonly writes: readonly Write[];
  readonly #first: Write;

  constructor(first: Write, others: readonly Write[]) {
    this.writes = [first, ...others];
    this.#first = first;
  }

  get command(): Command {
    const inputs = this.writes.flatMap(({ input }) => input ?? []);
    return [...this.#first.options, '-o', this.#numbered('%C'), ...inputs];
  }

  /** A file that failed may shift the numbers, and a message that names no file may be any one's. */
  isClear(messages: readonly string[]): boolean {
    const namesFile = (message: string) => this.writes.some((write) => isAbout(write, message));
    return messages.every((message) => message.startsWith('Warning') && namesFile(message));
  }

  /** False unless there is a copy for every file. */
  async deliver(): Promise<boolean> {
    const renames = await Promise.allSettled(
      this.writes.map(({ output }, index) => rename(this.#numbered(index), output)),
    );
    return renames.every(({ status }) => status === 'fulfilled');
  }

  async discard(): Promise<void> {
    const paths = this.writes.flatMap(({ output }, index) => [output, this.#numbered(index)]);
    // Whatever keeps one from going is met again, and reported, when its file is written alone.
    await Promise.allSettled(paths.map((path) => rm(path, { force: true })));
  }

  /** Starts like the first temporary name, so that it is swept up with those after a crash. */
  #numbered(number: number | string): string {
    return this.#first.output.replace(/\.tmp$/, `-${number}.tmp`);
  }
}

/**
 * Runs commands that end in `-o OUTPUT [INPUT]`, and gives ExifTool's messages for each. Looking up
 * the tags is a quarter of a write, so copies that take the same values share one command. If there
 * is any doubt about its outcome, each is made again by its own.
 */
export async function writeCopies(
  pool: Pool,
  commands: readonly Command[],
  how: RunOptions,
): Promise<string[][]> {
  const writes = commands.map(writeOf);
  const said = new Map<Write, string[]>();
  const shares = [...Map.groupBy(writes, sharingKey).values()].flatMap(([first, ...others]) =>
    first && others.length > 0 ? [new SharedWrite(first, others)] : [],
  );
  const shared = shares.map((share) => share.command);
  const outputs = await pool.run(shared, how).catch(async (error: unknown) => {
    await Promise.all(shares.map((share) => share.discard()));
    throw error;
  });
  for (const [index, share] of shares.entries()) {
    const messages = outputs[index]?.messages;
    if (messages && share.isClear(messages) && (await share.deliver())) {
      for (const write of share.writes) {
        said.set(
          write,
          messages.filter((message) => isAbout(write, message)),
        );
      }
    } else {
      await share.discard();
    }
  }
  const rest = writes.filter((write) => !said.has(write));
  const own = rest.map((write) => write.command);
  const alone = await pool.run(own, how);
  for (const [index, write] of rest.entries()) said.set(write, alone[index]?.messages ?? []);
  return writes.map((write) => said.get(write) ?? []);
}
