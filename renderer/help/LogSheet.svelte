<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Sheet from '../ui/Sheet.svelte';

  const app = getApp();
  const { desktop } = app.host;
  const log = new Remote(() => call('app.log', {}));
  const about = new Remote(() => call('app.about', {}));

  async function copy() {
    await navigator.clipboard.writeText(log.value ?? '');
    app.toasts.show('Log copied');
  }

  const showEnd = (text: HTMLElement) => text.scrollTo(0, text.scrollHeight);
</script>

<Sheet title="Log" subtitle={about.value?.logFile} flush>
  {#if log.value}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
    <pre role="log" aria-label="The end of the log" tabindex="0" {@attach showEnd}>{log.value}</pre>
  {:else if log.failure}
    <EmptyState icon={ScrollText} title="The log could not be read" text={log.failure.message} />
  {:else if !log.loading}
    <EmptyState icon={ScrollText} title="The log is empty" text="Nothing has gone wrong so far." />
  {/if}
  {#snippet footer()}
    {#if desktop}
      <Button onclick={() => app.attempt(() => desktop.openLog())}>Open the file</Button>
    {/if}
    <Button icon={Copy} disabled={!log.value} onclick={() => app.attempt(copy)}>Copy</Button>
  {/snippet}
</Sheet>

<style>
  pre {
    padding: var(--space-4) 20px;
    overflow: auto;
    outline-offset: -2px;
    background: var(--field);
    white-space: pre-wrap;
  }
</style>
