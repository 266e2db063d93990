<!--
  @component
  A TextInput with a list under it. The caller works out `suggestions` from `value`, and changes
  `value` itself when one is picked.
-->
<script lang="ts" generics="Entry extends Suggestion">
  import type { ComponentProps } from 'svelte';
  import type { Suggestion } from './option.ts';
  import TextInput from './TextInput.svelte';

  interface Props extends ComponentProps<typeof TextInput> {
    suggestions: readonly Entry[];
    onpick: (suggestion: Entry) => void;
    /** Enter, while no suggestion is highlighted. */
    onenter?: (text: string) => void;
    /** Enter takes the first suggestion, rather than the text as typed. */
    highlightFirst?: boolean;
  }

  let {
    value = $bindable(),
    element = $bindable(),
    suggestions,
    onpick,
    onenter,
    highlightFirst = false,
    ...rest
  }: Props = $props();

  const id = $props.id();
  let wanted = $state(false);
  let highlighted = $state<string | null>(null);
  const open = $derived(wanted && suggestions.length > 0);
  const identity = (entry: Entry) => `${entry.label}\n${entry.detail}`;
  const active = $derived(
    Math.max(suggestions.map(identity).lastIndexOf(highlighted ?? ''), highlightFirst ? 0 : -1),
  );

  function pick(entry: Entry) {
    highlighted = null;
    onpick(entry);
  }

  function step(by: number) {
    const entry = suggestions.at((Math.max(active, by < 0 ? 0 : -1) + by) % suggestions.length);
    if (open && entry) highlighted = identity(entry);
    wanted = true;
  }

  function handleKey(event: KeyboardEvent) {
    if (event.isComposing) return;
    const entry = open ? suggestions[active] : undefined;
    if (event.key === 'ArrowDown') step(1);
    else if (event.key === 'ArrowUp') step(-1);
    else if (entry && (event.key === 'Enter' || (event.key === 'Tab' && highlighted))) pick(entry);
    else if (event.key === 'Escape' && open) wanted = false;
    else if (event.key === 'Enter' && onenter) {
      wanted = false;
      onenter(value ?? '');
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function reopen() {
    wanted = true;
    highlighted = null;
  }

  /** In the top layer, no scrolling panel or sheet clips the list. */
  const float = (list: HTMLElement) => list.showPopover();
  const reveal = (option: HTMLElement) => option.scrollIntoView({ block: 'nearest' });
</script>

<div
  class="anchor"
  style:anchor-name="--{id}"
  onfocusin={(event) => event.target === element && reopen()}
  onfocusout={() => (wanted = false)}
  oninput={reopen}
  onkeydowncapture={(event) => event.target === element && handleKey(event)}
>
  <TextInput
    {...rest}
    role="combobox"
    aria-autocomplete="list"
    aria-expanded={open}
    aria-controls={open ? id : undefined}
    aria-activedescendant={open && active >= 0 ? `${id}-${active}` : undefined}
    bind:value
    bind:element
  />
  {#if open}
    <div
      {id}
      class="kit-popup list"
      style:position-anchor="--{id}"
      role="listbox"
      aria-label="Suggestions"
      tabindex="-1"
      popover="manual"
      onmousedown={(event) => event.preventDefault()}
      {@attach float}
    >
      {#each suggestions as entry, index (index)}
        <button
          id="{id}-{index}"
          type="button"
          class="kit-option"
          role="option"
          tabindex="-1"
          aria-selected={index === active}
          data-highlighted={index === active ? '' : undefined}
          onclick={() => pick(entry)}
          {@attach index === active && reveal}
        >
          {#if entry.icon}<entry.icon size={14} />{/if}
          <span class="label truncate">{entry.label}</span>
          {#if entry.detail}<span class="kit-hint truncate">{entry.detail}</span>{/if}
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .anchor {
    width: 100%;
    min-width: 0;
  }
  .list {
    inset: anchor(bottom) auto auto anchor(left);
    width: anchor-size(width);
    max-height: 316px;
    margin: var(--space-1) 0;
    border: 0;
    color: inherit;
    position-try-fallbacks: flip-block;
  }
  button {
    width: 100%;
  }
  button:hover {
    background: var(--hover);
  }
  .label {
    flex: auto;
  }
</style>
