import { BrowserWindow, ipcMain, type IpcMainInvokeEvent } from 'electron';
import { channels, type ShellCalls } from '../../shared/api/bridge.ts';
import { Failure, failureData, type Outcome } from '../../shared/failure.ts';
import type { LibraryRelay } from './library-relay.ts';
import { isOurPage } from './scheme.ts';
import { shellCalls } from './shell-calls.ts';

function senderWindow({ sender, senderFrame }: IpcMainInvokeEvent): BrowserWindow {
  const window = BrowserWindow.fromWebContents(sender);
  if (!window || !senderFrame || senderFrame.parent || !isOurPage(senderFrame.url)) {
    throw new Failure('invalid', 'The call did not come from the window.');
  }
  return window;
}

/** Two channels carry everything: one for the library's contract, one for the shell's calls. */
export function relayIpc(library: LibraryRelay): void {
  ipcMain.handle(channels.call, (event, name: string, input: unknown) => {
    senderWindow(event);
    return library.answer(name, input);
  });

  ipcMain.handle(
    channels.shell,
    async (event, name: keyof ShellCalls, args: unknown[]): Promise<Outcome<unknown>> => {
      try {
        const calls = shellCalls(senderWindow(event), library);
        if (!Object.hasOwn(calls, name))
          throw new Failure('not-found', `There is no call named ${name}.`);
        return { ok: true, value: await Reflect.apply(calls[name], calls, args) };
      } catch (error) {
        return { ok: false, failure: failureData(error) };
      }
    },
  );
}
