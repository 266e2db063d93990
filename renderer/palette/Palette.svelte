<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { tick } from 'svelte';
  import { commandGroups, type Command } from '../app/command.ts';
  import { getApp } from '../app/context.ts';
  import { getCloser } from '../ui/modal-context.ts';
  import Modal from '../ui/Modal.svelte';
  import { searchCommands } from './command-search.ts';

  const { commands } = getApp();
  const close = getCloser();
  const listed = commandGroups
    .flatMap((name) => commands.all.filter(({ group }) => group === name))
    .filter(({ id }) => id !== 'palette.open');

  let text = $state('');
  let active = $state(0);
  const found = $derived.by(() => {
    const matches = searchCommands(listed, text);
    const usable = matches.filter(({ id }) => commands.isEnabled(id));
    return [...usable, ...matches.filter((command) => !usable.includes(command))];
  });

  async function run(command: Command | undefined) {
    if (!command || !commands.isEnabled(command.id)) return;
    close();
    // The focus goes back first, so that a command which moves it has the last word.
    await tick();
    await commands.run(command.id);
  }

  function handleKey(event: KeyboardEvent) {
    const by = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (event.key === 'Enter' && !event.isComposing) void run(found[active]);
    else if (by !== undefined) active = (active + by) % found.length;
    else return;
    event.preventDefault();
  }

  const reveal = (option: HTMLElement) => option.scrollIntoView({ block: 'nearest' });
</script>

<Modal label="Commands" width={560} light onclose={close}>
  <div class="box muted">
    <Search size={16} />
    <input
      role="combobox"
      aria-label="Find a command"
      aria-expanded={found.length > 0}
      aria-controls="palette"
      aria-activedescendant={found[active] && `palette-${active}`}
      placeholder="What would you like to do?"
      spellcheck="false"
      data-autofocus
      bind:value={text}
      oninput={() => (active = 0)}
      onkeydown={handleKey}
    />
  </div>
  <div id="palette" role="listbox" aria-label="Commands" hidden={found.length === 0}>
    {#each found as command, index (command.id)}
      {@const disabled = !commands.isEnabled(command.id)}
      <button
        id="palette-{index}"
        type="button"
        class="kit-option"
        role="option"
        tabindex="-1"
        aria-selected={index === active}
        aria-disabled={disabled}
        data-disabled={disabled ? '' : undefined}
        data-highlighted={index === active ? '' : undefined}
        onpointermove={() => (active = index)}
        onclick={() => run(command)}
        {@attach index === active && reveal}
      >
        {#if command.icon}<command.icon size={15} />{:else}<span class="gap"></span>{/if}
        <span class="truncate">{command.title}</span>
        <span class="group kit-hint">{command.group}</span>
        {#if command.keys?.length}<kbd>{commands.shortcut(command.id)}</kbd>{/if}
      </button>
    {/each}
  </div>
  {#if found.length === 0}<p class="muted">No command has those words. Try fewer.</p>{/if}
</Modal>

<style>
  .box {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  input {
    flex: 1;
    height: 48px;
    outline: none;
    color: var(--text);
    font-size: var(--text-lg);
  }
  input::placeholder {
    color: var(--text-muted);
  }
  #palette {
    max-height: 400px;
    padding: var(--space-2);
    overflow: auto;
  }
  button {
    width: 100%;
    height: 32px;
  }
  .gap {
    width: 15px;
  }
  .group {
    flex: 1;
  }
  p {
    padding: var(--space-5);
    text-align: center;
  }
</style>
