import type { Command } from 'commander';
import { openLibrary, type Library } from '../library/library.ts';
import { defaultLibraryFolder } from '../library/runtime/layout.ts';
import { showProgress, warn } from './terminal.ts';

export function libraryFolderOf(command: Command): string {
  return command.optsWithGlobals<{ library?: string }>().library ?? defaultLibraryFolder();
}

/** Runs a command's work with its library open. Ctrl+C cancels at a safe point; a second one ends it. */
export async function withLibrary(
  command: Command,
  work: (library: Library) => Promise<void> | void,
): Promise<void> {
  const library = await openLibrary(libraryFolderOf(command));
  const { events, tasks, notices } = library.services;
  for (const notice of notices) warn(notice);
  events.subscribe((event) => {
    if (event.name === 'tasks') showProgress(event.data);
  });
  const cancel = () => tasks.cancelAll();
  process.once('SIGINT', cancel);
  try {
    await work(library);
  } finally {
    process.off('SIGINT', cancel);
    await library.close();
  }
}
