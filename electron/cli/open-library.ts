import type { Command } from 'commander';
import { openLibrary, type Library } from '../library/library.ts';
import { defaultLibraryFolder } from '../library/runtime/layout.ts';
import { explainDamage } from '../library/storage/damage.ts';
import { showProgress, warn } from './terminal.ts';

const windowCommands = ['open', 'serve'];

export function libraryFolderOf(command: Command): string {
  return command.optsWithGlobals<{ library?: string }>().library ?? defaultLibraryFolder();
}

/** Runs a command's work with its library open. Ctrl+C cancels at a safe point; a second one ends it. */
export async function withLibrary(
  command: Command,
  work: (library: Library) => Promise<void> | void,
): Promise<void> {
  const library = await openLibrary(libraryFolderOf(command));
  const { events, tasks, notices, scanner, layout } = library.services;
  for (const notice of notices) warn(notice);
  events.subscribe((event) => {
    if (event.name === 'tasks') showProgress(event.data);
  });
  const cancel = () => tasks.cancelAll();
  process.once('SIGINT', cancel);
  try {
    // A window fills as its own scan goes on; any other command must answer from the whole.
    if (library.catalogLost && !windowCommands.includes(command.name())) await scanner.scan();
    await work(library);
  } catch (error) {
    throw explainDamage(error, layout);
  } finally {
    process.off('SIGINT', cancel);
    await library.close();
  }
}
