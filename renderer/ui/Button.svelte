<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';
  import Spinner from './Spinner.svelte';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
    size?: 'small' | 'medium' | 'large';
    icon?: Icon;
    /** Shows a spinner, and takes no clicks. */
    busy?: boolean;
  }

  let {
    variant = 'secondary',
    size = 'medium',
    icon: Glyph,
    busy = false,
    disabled,
    class: extra,
    children,
    ...rest
  }: Props = $props();
</script>

<button type="button" {...rest} class={[variant, size, extra]} disabled={disabled || busy}>
  {#if busy}
    <Spinner size={14} />
  {:else if Glyph}
    <Glyph size={size === 'small' ? 13 : 15} />
  {/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border-radius: var(--radius-md);
    font-weight: 500;
    white-space: nowrap;
  }
  button:is(:hover, [aria-expanded='true']):enabled {
    background-image: linear-gradient(var(--hover) 0 0);
  }
  button:active:enabled {
    background-image: linear-gradient(var(--pressed) 0 0);
  }
  button:disabled {
    opacity: 0.45;
  }
  .small {
    height: var(--control-height-sm);
    padding: 0 var(--space-2);
    font-size: var(--text-sm);
  }
  .large {
    height: 40px;
    padding: 0 20px;
    font-size: 14px;
  }
  .primary {
    background-color: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
  .secondary {
    background-color: var(--control);
    box-shadow: inset 0 0 0 1px var(--border);
  }
  .danger {
    background-color: var(--danger);
    color: var(--on-accent);
    font-weight: 600;
  }
  .ghost.medium {
    padding: 0 var(--space-2);
  }
</style>
