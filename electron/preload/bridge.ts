import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { channels, type Bridge, type ShellCalls } from '../../shared/api/bridge.ts';
import type { LibraryEvent } from '../../shared/api/events.ts';
import { unwrap, type Outcome } from '../../shared/failure.ts';

function shellCall<Name extends keyof ShellCalls>(name: Name) {
  type Answer = Awaited<ReturnType<ShellCalls[Name]>>;
  return async (...args: Parameters<ShellCalls[Name]>): Promise<Answer> =>
    unwrap((await ipcRenderer.invoke(channels.shell, name, args)) as Outcome<Answer>);
}

const bridge: Bridge<Parameters<typeof webUtils.getPathForFile>[0]> = {
  send: (name, input) => ipcRenderer.invoke(channels.call, name, input),
  // The IPC event stays here: it would hand the page ipcRenderer itself.
  onEvent(listener) {
    ipcRenderer.on(channels.event, (_event, event: LibraryEvent) => listener(event));
  },
  onCommand(listener) {
    ipcRenderer.on(channels.command, (_event, id: string) => listener(id));
  },
  pathOf: (file) => webUtils.getPathForFile(file),
  shell: {
    pickFolder: shellCall('pickFolder'),
    pickFiles: shellCall('pickFiles'),
    pickSaveFile: shellCall('pickSaveFile'),
    showInFolder: shellCall('showInFolder'),
    openInDefaultApp: shellCall('openInDefaultApp'),
    openLog: shellCall('openLog'),
    setMenu: shellCall('setMenu'),
  },
};

contextBridge.exposeInMainWorld('lightkeep', bridge);
