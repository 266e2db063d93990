import type { FileChoice } from '../../shared/api/bridge.ts';
import { unwrap } from '../../shared/failure.ts';
import type { ItemId } from '../../shared/item.ts';
import { bridge, post } from './transport.ts';

/** The computer around the window. A dialog that is cancelled answers null, or []. */
export interface Host {
  pickFolder(title: string): Promise<string | null>;
  /** Paths that the library can read. A browser uploads the files to get them. */
  pickFiles(choice: FileChoice): Promise<string[]>;
  pickSaveFile(title: string, name: string): Promise<string | null>;
  /** The same for a dropped file. */
  pathOf(file: File): Promise<string>;
  /** Null in a browser. */
  desktop: {
    showInFolder(id: ItemId): Promise<void>;
    openInDefaultApp(id: ItemId): Promise<void>;
    openLog(): Promise<void>;
  } | null;
}

/** Shows the window's own picker. With a file name, it answers that file's path. */
type DiskPicker = (title: string, fileName?: string) => Promise<string | null>;

async function upload(file: File): Promise<string> {
  return unwrap(await post<string>(`/uploads?name=${encodeURIComponent(file.name)}`, file));
}

function chooseFiles({ extensions }: FileChoice): Promise<File[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.accept = extensions.map((extension) => `.${extension}`).join(',');
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}

export function createHost(pickOnDisk: DiskPicker): Host {
  const electron = bridge;
  if (electron) {
    const { pickFolder, pickFiles, pickSaveFile } = electron.shell;
    const pathOf = (file: File) => Promise.resolve(electron.pathOf(file));
    return { pickFolder, pickFiles, pickSaveFile, pathOf, desktop: electron.shell };
  }
  return {
    pickFolder: pickOnDisk,
    pickFiles: async (choice) => Promise.all((await chooseFiles(choice)).map(upload)),
    pickSaveFile: pickOnDisk,
    pathOf: upload,
    desktop: null,
  };
}
