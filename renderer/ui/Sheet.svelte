<!-- @component A large modal. Open the component that holds it with `app.sheets.open`. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';
  import { getCloser } from './modal-context.ts';
  import Modal from './Modal.svelte';

  interface Props {
    title: string;
    subtitle?: string;
    size?: 'medium' | 'large';
    /** The body gets no padding, and lays out and scrolls its own panes. */
    flush?: boolean;
    /** Escape or the close button. By default, it closes. */
    onclose?: () => void;
    onkeydowncapture?: (event: KeyboardEvent) => void;
    /** Controls beside the title. */
    actions?: Snippet;
    /** Laid out in a row, at the right. */
    footer?: Snippet;
    children: Snippet;
  }

  let {
    title,
    subtitle,
    size = 'large',
    flush = false,
    onclose = getCloser(),
    onkeydowncapture,
    actions,
    footer,
    children,
  }: Props = $props();

  const sizes = { medium: { width: 720, height: 760 }, large: { width: 1320, height: 880 } };
</script>

<Modal label={title} {...sizes[size]} {onclose} {onkeydowncapture}>
  <div class="head">
    <h2>{title}</h2>
    <p class="muted truncate">{subtitle}</p>
    {@render actions?.()}
    <IconButton icon={X} label="Close" shortcut="Esc" onclick={() => onclose()} />
  </div>
  <div class="body" class:flush>{@render children()}</div>
  {#if footer}<div class="foot">{@render footer()}</div>{/if}
</Modal>

<style>
  .head,
  .foot {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4) var(--space-3) 20px;
  }
  .head {
    border-bottom: 1px solid var(--border);
  }
  h2 {
    font-size: var(--text-lg);
    white-space: nowrap;
  }
  p {
    flex: 1;
    margin: 2px 0 0 var(--space-1);
  }
  .body {
    flex: 1;
    min-height: 0;
    padding: 20px;
    overflow: auto;
  }
  .flush {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    padding: 0;
    overflow: hidden;
  }
  .foot {
    justify-content: flex-end;
    border-top: 1px solid var(--border);
  }
</style>
