<script lang="ts">
  import { provideCloser } from '../ui/modal-context.ts';
  import { getApp } from './context.ts';
  import type { OpenSheet } from './sheets.svelte.ts';

  let { sheet }: { sheet: OpenSheet } = $props();
  const app = getApp();
  provideCloser(() => sheet.close());

  function abandon(error: unknown) {
    sheet.close();
    app.toasts.fail(error);
  }
</script>

<svelte:boundary onerror={(error) => queueMicrotask(() => abandon(error))}>
  <sheet.view />
</svelte:boundary>
