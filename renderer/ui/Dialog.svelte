<!-- @component A small modal. Open the component that holds it with `app.sheets.open`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { getCloser } from './modal-context.ts';
  import Modal from './Modal.svelte';

  interface Props {
    title: string;
    width?: number;
    onclose?: () => void;
    /** Enter in a text input, or a Button with `type="submit"`. */
    onsubmit?: () => void;
    footer: Snippet;
    children: Snippet;
  }

  let { title, width = 440, onclose = getCloser(), onsubmit, footer, children }: Props = $props();

  function submit(event: SubmitEvent) {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<Modal label={title} {width} {onclose}>
  <form onsubmit={submit} novalidate>
    <h2>{title}</h2>
    <div class="body">{@render children()}</div>
    <div class="foot">{@render footer()}</div>
  </form>
</Modal>

<style>
  form {
    display: flex;
    flex-direction: column;
    min-height: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    padding: 20px 20px var(--space-2);
    font-size: var(--text-lg);
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-1) 20px;
    overflow: auto;
  }
  .foot {
    display: flex;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-4) 20px 20px;
  }
</style>
