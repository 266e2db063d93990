<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const icons = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

  interface Props {
    tone?: keyof typeof icons;
    /** Small buttons, at the right. */
    actions?: Snippet;
    children: Snippet;
  }

  let { tone = 'info', actions, children }: Props = $props();
  const Glyph = $derived(icons[tone]);
</script>

<div class={['notice', tone]} role={tone === 'danger' ? 'alert' : 'status'}>
  <span class="glyph"><Glyph size={15} /></span>
  <div class="words">{@render children()}</div>
  {@render actions?.()}
</div>

<style>
  .notice {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-md);
    background: var(--hover);
    color: var(--text-muted);
  }
  .success {
    background: var(--success-soft);
    color: var(--success);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .danger {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .glyph {
    display: flex;
  }
  .words {
    flex: 1;
    min-width: 0;
    color: var(--text);
    overflow-wrap: anywhere;
  }
</style>
