<!-- @component A fault in one part of the window leaves the others working. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { Snippet } from 'svelte';
  import { messageOf } from '../../shared/failure.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  let { children }: { children: Snippet } = $props();
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  {@render children()}
  {#snippet failed(error, reset)}
    <EmptyState icon={CircleAlert} title="This could not be shown" text={messageOf(error)}>
      <Button onclick={reset}>Try again</Button>
    </EmptyState>
  {/snippet}
</svelte:boundary>
