<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { fieldAttributes } from './field-context.ts';
  import type { Icon } from './icon.ts';

  interface Props extends HTMLInputAttributes {
    value?: string;
    element?: HTMLInputElement;
    icon?: Icon;
    mono?: boolean;
    /** Inside the box, before and after the text: chips, a unit, a small IconButton. */
    leading?: Snippet;
    trailing?: Snippet;
  }

  let {
    value = $bindable(),
    element = $bindable(),
    icon: Glyph,
    mono = false,
    leading,
    trailing,
    ...rest
  }: Props = $props();
  const field = fieldAttributes();
</script>

<div class="kit-input">
  {#if Glyph}<Glyph size={15} />{/if}
  {@render leading?.()}
  <input
    autocomplete="off"
    spellcheck="false"
    {...field()}
    {...rest}
    class:mono
    bind:value
    bind:this={element}
  />
  {@render trailing?.()}
</div>

<style>
  input {
    flex: 1;
    width: 100%;
    height: calc(var(--control-height) - 2px);
    outline: none;
    text-overflow: ellipsis;
  }
  .mono {
    font: var(--text-sm) var(--font-mono);
  }
</style>
