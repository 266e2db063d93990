<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Snippet } from 'svelte';
  import type { Finding } from './findings.ts';

  type Props = Pick<Finding, 'icon' | 'title' | 'hint' | 'count' | 'grave'> & { children: Snippet };

  let { icon: Glyph, title, hint, count, grave = false, children }: Props = $props();
</script>

<li aria-label={title}>
  <span class="glyph" class:grave={grave && count}><Glyph size={16} /></span>
  <div class="words">
    <h4>{title}</h4>
    <p class="muted">{hint}</p>
  </div>
  {#if count === 0}
    <span class="sound"><Check size={14} /> None</span>
  {:else if count !== null}
    <span class="count numeric">{count.toLocaleString('en')}</span>
  {/if}
  <div class="actions">{@render children()}</div>
</li>

<style>
  li {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-height: 62px;
    padding: var(--space-2) 0;
    border-bottom: 1px solid var(--border);
  }
  .glyph {
    display: grid;
    flex: none;
    place-items: center;
    width: 32px;
    height: 32px;
    border-radius: 50%;
    background: var(--hover);
    color: var(--text-muted);
  }
  .grave {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .words {
    flex: 1;
    min-width: 0;
  }
  p {
    font-size: var(--text-sm);
  }
  .count {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .sound {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    color: var(--success);
  }
  .actions {
    display: flex;
    flex: none;
    justify-content: flex-end;
    gap: var(--space-1);
    min-width: 164px;
  }
  .actions > :global(button:last-child) {
    min-width: 88px;
  }
</style>
