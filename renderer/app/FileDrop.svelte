<!-- @component Takes folders, and the files that a command asks for, dropped on the window. -->
<script lang="ts">
  import { Failure } from '../../shared/failure.ts';
  import { addFolders } from '../folders/folder-actions.ts';
  import { getApp } from './context.ts';
  import { carriesPhotos } from './photo-drag.ts';

  const app = getApp();
  /** Entering a child comes before leaving its parent, so this is 0 only outside the window. */
  let depth = $state(0);

  const carriesFiles = (event: DragEvent) =>
    event.dataTransfer?.types.includes('Files') && !carriesPhotos(event);
  const extensionOf = ({ name }: File) => name.split('.').at(-1)?.toLowerCase() ?? '';
  const pathsOf = (files: File[]) => Promise.all(files.map((file) => app.host.pathOf(file)));

  async function takeFolders(folders: File[]) {
    if (app.host.desktop) return addFolders(app, await pathsOf(folders));
    app.toasts.show({
      text: 'A browser does not say where a dropped folder is.',
      tone: 'warning',
      actions: [{ label: 'Add a folder…', run: () => app.commands.run('folders.add') }],
    });
  }

  async function takeFiles(files: File[]) {
    const byCommand = Map.groupBy(files, (file) =>
      app.commands.all.find(({ drops }) => drops?.includes(extensionOf(file))),
    );
    for (const [command, taken] of byCommand) {
      if (!command) continue;
      if (!app.commands.isEnabled(command.id)) {
        throw new Failure('invalid', `There are no photos to use ${taken[0]?.name} with.`);
      }
      return app.commands.run(command.id, await pathsOf(taken));
    }
    const advice = 'To add photos, add the folder that holds them.';
    throw new Failure('invalid', `${files[0]?.name} is not a track or a table. ${advice}`);
  }

  function drop(event: DragEvent) {
    if (!carriesFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    if (app.sheets.stack.length > 0) return;
    const items = [...(event.dataTransfer?.items ?? [])];
    const filesOf = (some: DataTransferItem[]) => some.flatMap((item) => item.getAsFile() ?? []);
    const folders = filesOf(items.filter((item) => item.webkitGetAsEntry()?.isDirectory));
    const files = filesOf(items);
    void app.attempt(() => (folders.length > 0 ? takeFolders(folders) : takeFiles(files)));
  }
</script>

<svelte:window
  ondragentercapture={(event) => carriesFiles(event) && depth++}
  ondragleavecapture={(event) => carriesFiles(event) && depth--}
  ondragover={(event) => carriesFiles(event) && event.preventDefault()}
  ondropcapture={() => (depth = 0)}
  ondrop={drop}
/>

{#if depth > 0 && app.sheets.stack.length === 0}
  <div class="target">
    <p>Drop {app.host.desktop ? 'a folder of photos, ' : ''}a GPS track or a table</p>
  </div>
{/if}

<style>
  .target {
    position: fixed;
    inset: var(--space-2);
    z-index: var(--layer-modal);
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-lg);
    background: var(--backdrop);
    pointer-events: none;
  }
  p {
    padding: var(--space-3) var(--space-5);
    border-radius: var(--radius-lg);
    background: var(--raised);
    font-size: var(--text-lg);
    font-weight: 600;
  }
</style>
