<!-- @component The photos that got no copy, or another kind of copy than was asked for. -->
<script lang="ts">
  import type { CopiesResult } from '../../shared/api/copies.ts';
  import { counted } from '../../shared/wording.ts';
  import Sheet from '../ui/Sheet.svelte';

  let { result }: { result: CopiesResult } = $props();

  const mostLines = 500;
  const lines = $derived([
    ...result.failures,
    ...result.copies.flatMap(({ source, note }) => (note ? { path: source, message: note } : [])),
  ]);
</script>

<Sheet title="Exported copies" subtitle={counted(result.copies.length, 'photo')} size="medium">
  {#each lines.slice(0, mostLines) as { path, message } (path)}
    <p>{path}</p>
    <p class="muted">{message}</p>
  {/each}
  {#if lines.length > mostLines}<p>And {counted(lines.length - mostLines, 'other')}.</p>{/if}
</Sheet>

<style>
  p {
    overflow-wrap: anywhere;
    user-select: text;
  }
  .muted {
    margin-bottom: var(--space-3);
  }
</style>
