<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DropdownMenu } from 'bits-ui';
  import type { Icon } from './icon.ts';
  import type { MenuEntry } from './menu-entry.ts';
  import MenuEntries from './MenuEntries.svelte';

  let { entries }: { entries: MenuEntry[] } = $props();

  const hasIcons = $derived(
    entries.some((entry) => entry !== 'separator' && (entry.icon || 'checked' in entry)),
  );
</script>

{#snippet words(label: string, Glyph: Icon | undefined, danger = false)}
  {#if Glyph}<Glyph size={14} />{:else if hasIcons}<span class="gap"></span>{/if}
  <span class="label truncate" class:danger>{label}</span>
{/snippet}

{#each entries as entry, index (index)}
  {#if entry === 'separator'}
    <hr />
  {:else if 'entries' in entry}
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger class="kit-option" disabled={entry.disabled}>
        {@render words(entry.label, entry.icon)}
        <ChevronRight size={14} />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.Portal>
        <DropdownMenu.SubContent class="kit-popup" align="start" sideOffset={4} alignOffset={-4}>
          <MenuEntries entries={entry.entries} />
        </DropdownMenu.SubContent>
      </DropdownMenu.Portal>
    </DropdownMenu.Sub>
  {:else if entry.checked === undefined}
    <DropdownMenu.Item class="kit-option" disabled={entry.disabled} onSelect={entry.run}>
      {@render words(entry.label, entry.icon, entry.danger)}
      {#if entry.shortcut}<span class="kit-hint" aria-hidden="true">{entry.shortcut}</span>{/if}
    </DropdownMenu.Item>
  {:else}
    <DropdownMenu.CheckboxItem
      class="kit-option"
      checked={entry.checked}
      disabled={entry.disabled}
      onSelect={entry.run}
    >
      {@render words(entry.label, entry.checked ? Check : undefined)}
    </DropdownMenu.CheckboxItem>
  {/if}
{/each}

<style>
  hr {
    margin: var(--space-1) calc(-1 * var(--space-1));
    border: 0;
    border-top: 1px solid var(--border);
  }
  .gap {
    width: 14px;
  }
  .label {
    flex: 1;
    min-width: 110px;
    max-width: 360px;
    margin-right: var(--space-4);
  }
  .danger {
    color: var(--danger);
  }
</style>
