<script lang="ts" generics="Node extends TreeNode<Node>">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { TreeNode, TreeRow } from './tree-rows.ts';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    row: TreeRow<Node>;
    active: boolean;
    /** Something is being dragged over it that it would take. */
    dropping: boolean;
    ontwist: (open: boolean) => void;
  }

  let { row, active, dropping, ontwist, ...rest }: Props = $props();
  const open = $derived(
    row.kind === 'node' && row.node.children.length > 0 ? row.expanded : undefined,
  );

  function twist(event: MouseEvent) {
    if (open === undefined) return;
    event.stopPropagation();
    ontwist(!open);
  }
</script>

<div
  {...rest}
  class={['line', { active, dropping }]}
  style:--depth={row.depth}
  role="treeitem"
  aria-level={row.depth + 1}
  aria-selected={active}
  aria-expanded={open}
>
  <span class="twist" class:open aria-hidden="true" onclick={twist}>
    {#if open !== undefined}<ChevronRight size={12} />{/if}
  </span>
  {#if row.kind === 'more'}
    <span class="muted">Show {row.hidden.toLocaleString('en')} more</span>
  {:else}
    {@const { icon: Glyph, label, title, count } = row.node}
    {#if Glyph}<span class="glyph"><Glyph size={14} /></span>{/if}
    <span class="label truncate" title={title ?? label}>{label}</span>
    {#if count !== undefined}<span class="count numeric">{count.toLocaleString('en')}</span>{/if}
  {/if}
</div>

<style>
  .line {
    display: flex;
    align-items: center;
    height: 26px;
    padding: 0 var(--space-2) 0 calc(var(--depth) * var(--space-3));
    border-radius: var(--radius-md);
    outline-offset: -2px;
    cursor: pointer;
    user-select: none;
  }
  .line:hover {
    background: var(--hover);
  }
  .line.active {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  .dropping {
    outline: 2px solid var(--accent);
  }
  .dropping > * {
    pointer-events: none;
  }
  .twist {
    display: grid;
    flex: none;
    place-items: center;
    width: 24px;
    height: 100%;
    color: var(--text-muted);
  }
  .open {
    rotate: 90deg;
  }
  .glyph {
    display: flex;
    margin-right: 6px;
  }
  .label {
    flex: 1;
  }
  .count {
    padding-left: var(--space-2);
    font-size: var(--text-sm);
  }
  .line:not(.active) :is(.count, .glyph) {
    color: var(--text-muted);
  }
</style>
