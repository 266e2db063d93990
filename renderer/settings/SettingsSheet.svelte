<script lang="ts">
  import { settingsSchema, type Settings } from '../../shared/settings.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import FolderList from '../folders/FolderList.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import Switch from '../ui/Switch.svelte';
  import TypedSetting from './TypedSetting.svelte';

  type Switched = { [Name in keyof Settings]: Settings[Name] extends boolean ? Name : never };

  const app = getApp();
  const settings = $derived(app.settings);
  const save = (change: Partial<Settings>) => call('settings.set', change);
  const megabytes = (gigabytes: string) => Math.round(Number(gigabytes.replace(',', '.')) * 1000);

  function mistake(name: keyof Settings, value: unknown, advice: string): string | null {
    return settingsSchema.shape[name].safeParse(value).success ? null : advice;
  }
</script>

{#snippet toggle(name: Switched[keyof Settings], label: string, hint: string)}
  <Switch
    {label}
    {hint}
    bind:checked={() => settings[name], (value) => app.attempt(() => save({ [name]: value }))}
  />
{/snippet}

<Sheet title="Settings" size="medium">
  <section>
    <h3 tabindex="-1" data-autofocus>Folders</h3>
    <div class="controls">
      <FolderList />
      {@render toggle(
        'watchFolders',
        'Watch for changes',
        'Photos that other programs add, change or move show up without a rescan.',
      )}
    </div>
  </section>
  <section>
    <h3>Editing</h3>
    <div class="controls">
      {@render toggle(
        'sidecarsOnly',
        'Write only to sidecars',
        'Edits go to an XMP file beside each photo, never into it. Not every program reads those.',
      )}
      {@render toggle(
        'keepModificationTime',
        'Keep files’ modification times',
        'Backup programs that go by that time will not notice an edit.',
      )}
    </div>
  </section>
  <section>
    <h3>Appearance</h3>
    <Segmented
      label="Theme"
      bind:value={() => settings.theme, (theme) => app.attempt(() => save({ theme }))}
      options={[
        { value: 'system', label: 'System' },
        { value: 'dark', label: 'Dark' },
        { value: 'light', label: 'Light' },
      ]}
    />
  </section>
  <section>
    <h3>Previews</h3>
    <TypedSetting
      label="Cache limit, in gigabytes"
      hint="Previews let you browse drives that are not connected."
      value={String(settings.previewCacheMegabytes / 1000)}
      check={(text) =>
        mistake('previewCacheMegabytes', megabytes(text), 'Give a number from 0.1 to 1000.')}
      save={(text) => save({ previewCacheMegabytes: megabytes(text) })}
    />
  </section>
  <section>
    <h3>Map</h3>
    <div class="controls">
      {@render toggle(
        'streetTiles',
        'Show streets',
        'Fetches tiles from the server below, which then learns the areas that you look at.',
      )}
      <TypedSetting
        label="Tile address"
        value={settings.tileUrl}
        check={(text) =>
          mistake('tileUrl', text, 'It must start with http and hold {z}, {x} and {y}.')}
        save={(tileUrl) => save({ tileUrl })}
      />
      <TypedSetting
        label="Credit shown on the map"
        value={settings.tileAttribution}
        check={(text) => mistake('tileAttribution', text, 'Keep it to 200 characters.')}
        save={(tileAttribution) => save({ tileAttribution })}
      />
    </div>
  </section>
</Sheet>

<style>
  section {
    display: grid;
    grid-template-columns: 120px minmax(0, 1fr);
  }
  section + section {
    margin-top: var(--space-4);
    padding-top: var(--space-4);
    border-top: 1px solid var(--border);
  }
  h3 {
    outline: none;
  }
  .controls {
    display: grid;
    gap: var(--space-3);
  }
</style>
