<script lang="ts">
  import { commandGroups } from '../app/command.ts';
  import { getApp } from '../app/context.ts';
  import { shortcutText } from '../app/keys.ts';
  import Sheet from '../ui/Sheet.svelte';

  const { commands } = getApp();

  /** These belong to a view, and are no commands. */
  const viewKeys = {
    'In the grid': [
      { title: 'Move', keys: ['Arrows', 'Home', 'End'] },
      { title: 'Select a range', keys: ['Shift+Arrows', 'Shift+Click'] },
      { title: 'Add or remove one', keys: ['Space', 'Mod+Click'] },
      { title: 'Move, keeping the selection', keys: ['Mod+Arrows'] },
    ],
    'In the loupe': [
      { title: 'Previous or next', keys: ['←', '→'] },
      { title: 'Fit or 100%', keys: ['Z', 'Click'] },
      { title: 'Zoom in or out', keys: ['+', '-'] },
      { title: 'Pan, or seek in a video', keys: ['Shift+Arrows'] },
      { title: 'Play a video or Live Photo', keys: ['Space'] },
    ],
  };
  const commandKeys = commandGroups.map(
    (name) =>
      [name, commands.all.filter(({ group, keys }) => group === name && keys?.[0])] as const,
  );
  const groups = [...Object.entries(viewKeys), ...commandKeys].filter(([, lines]) => lines[0]);
</script>

<Sheet title="Keyboard shortcuts">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
  <div class="columns" tabindex="0" data-autofocus>
    {#each groups as [name, lines] (name)}
      <section>
        <h3 class="eyebrow">{name}</h3>
        <dl>
          {#each lines as { title, keys } (title)}
            <div>
              <dt>{title.replace('…', '')}</dt>
              <dd>
                {#each keys ?? [] as key (key)}<kbd>{shortcutText(key)}</kbd>{/each}
              </dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Sheet>

<style>
  .columns {
    columns: 4 260px;
    column-gap: var(--space-6);
    outline: none;
  }
  section {
    padding-bottom: var(--space-4);
    break-inside: avoid;
  }
  h3 {
    margin-bottom: var(--space-1);
    padding-bottom: var(--space-1);
    border-bottom: 1px solid var(--border);
  }
  dl div,
  dd {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1);
    min-height: 26px;
  }
</style>
