<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Images from '@lucide/svelte/icons/images';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  const app = getApp();
  const { results } = app;
</script>

{#if results.query.trim() !== ''}
  <EmptyState icon={SearchX} title="No photos match" text="Try fewer words, or remove a filter.">
    <Button onclick={() => (app.query = '')}>Show all photos</Button>
  </EmptyState>
{:else if results.failure}
  <EmptyState
    icon={CircleAlert}
    title="The photos could not be listed"
    text={results.failure.message}
  >
    <Button onclick={() => results.reload()}>Try again</Button>
  </EmptyState>
{:else if !results.listing}
  <EmptyState icon={Images} title="Opening the library…" />
{:else if app.tasks.length > 0}
  <EmptyState icon={Images} title="Looking for photos…" text="They appear here as they are read." />
{:else}
  <EmptyState
    icon={Images}
    title="No photos yet"
    text="No photos or videos were found in the library’s folders."
  >
    <Button variant="primary" onclick={() => app.commands.run('folders.add')}>Add a folder…</Button>
    <Button onclick={() => app.commands.run('folders.rescan')}>Rescan</Button>
  </EmptyState>
{/if}
