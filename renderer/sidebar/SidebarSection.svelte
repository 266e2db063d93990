<!-- @component A heading that folds its content away. Folded content is not mounted, so it asks nothing. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { untrack, type Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Until the user chooses. */
    folded?: boolean;
    /** Small IconButtons, at the right of the heading. */
    actions?: Snippet;
    children: Snippet;
  }

  let { title, folded = false, actions, children }: Props = $props();

  const key = untrack(() => `sidebar.${title}`);
  let open = $state((localStorage.getItem(key) ?? untrack(() => String(!folded))) === 'true');

  function toggle() {
    open = !open;
    localStorage.setItem(key, String(open));
  }
</script>

<section aria-label={title}>
  <div class="head">
    <h2>
      <button type="button" class="eyebrow" class:open aria-expanded={open} onclick={toggle}>
        <ChevronRight size={12} />{title}
      </button>
    </h2>
    {@render actions?.()}
  </div>
  {#if open}<div class="content">{@render children()}</div>{/if}
</section>

<style>
  .head {
    display: flex;
    align-items: center;
    height: 28px;
  }
  h2 {
    flex: 1;
  }
  button {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    height: 24px;
    padding-left: 6px;
    border-radius: var(--radius-sm);
  }
  button:hover {
    color: var(--text);
  }
  .open :global(svg) {
    rotate: 90deg;
  }
  .content {
    padding-bottom: var(--space-2);
  }
  .content > :global(.kit-hint) {
    padding: 0 var(--space-2) 0 var(--space-5);
  }
</style>
