import { InvalidArgumentError, type Command } from 'commander';
import { withLibrary } from '../open-library.ts';
import { print } from '../terminal.ts';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function untilStopped(): Promise<void> {
  return new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => stop());
  });
}

/** Runs the web host until the process is told to stop. */
export function serve(
  command: Command,
  options: { port: number; folders: string[]; onListening?: (url: string) => Promise<void> },
): Promise<void> {
  return withLibrary(command, async (library) => {
    const { startWebHost } = await import('../../web/web-host.ts');
    if (options.folders.length > 0) await library.services.scanner.addFolders(options.folders);
    const stopped = untilStopped();
    const host = await startWebHost(library, options.port);
    print(host.url);
    library.start();
    await options.onListening?.(host.url);
    await stopped;
    await host.close();
  });
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the window on loopback; the first line printed is its address')
    .option('--port <number>', 'the port; any free one by default', parsePort, 0)
    .action(({ port }: { port: number }, command: Command) =>
      serve(command, { port, folders: [] }),
    );
}
