<!-- @component A part of a panel under a heading that folds it away. Folded content is not mounted. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Shown while it is folded, such as "2 filled in". */
    detail?: string;
    open?: boolean;
    children: Snippet;
  }

  let { title, detail, open = $bindable(false), children }: Props = $props();
</script>

<section>
  <h3>
    <button type="button" aria-expanded={open} onclick={() => (open = !open)}>
      <span class="eyebrow">{title}</span>
      {#if detail && !open}<span class="kit-hint">{detail}</span>{/if}
      <ChevronDown size={14} />
    </button>
  </h3>
  {#if open}<div class="content">{@render children()}</div>{/if}
</section>

<style>
  section {
    border-top: 1px solid var(--border);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: 36px;
    color: var(--text-muted);
    font-weight: 400;
  }
  .eyebrow {
    flex: 1;
  }
  button:hover .eyebrow {
    color: var(--text);
  }
  [aria-expanded='true'] :global(svg) {
    rotate: 180deg;
  }
  .content {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    padding-bottom: var(--space-4);
  }
</style>
