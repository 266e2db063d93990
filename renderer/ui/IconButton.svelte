<script lang="ts">
  import { mergeProps } from 'bits-ui';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';
  import Tooltip from './Tooltip.svelte';

  interface Props extends HTMLButtonAttributes {
    icon: Icon;
    /** Its name and its tooltip. */
    label: string;
    shortcut?: string;
    size?: 'small' | 'medium';
    /** Makes it a toggle. */
    pressed?: boolean;
  }

  let { icon: Glyph, label, shortcut, size = 'medium', pressed, ...rest }: Props = $props();
</script>

<Tooltip text={label} {shortcut}>
  {#snippet trigger(props)}
    <button
      {...mergeProps(props, rest)}
      class:small={size === 'small'}
      aria-label={label}
      aria-pressed={pressed}
    >
      <Glyph size={size === 'small' ? 14 : 16} />
    </button>
  {/snippet}
</Tooltip>

<style>
  button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--control-height);
    height: var(--control-height);
    border-radius: var(--radius-md);
    color: var(--text-muted);
  }
  .small {
    width: var(--control-height-sm);
    height: var(--control-height-sm);
  }
  button:is(:hover, [aria-expanded='true']):enabled {
    background: var(--hover);
    color: var(--text);
  }
  button[aria-pressed='true']:enabled {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  button:disabled {
    opacity: 0.4;
  }
</style>
