<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { getApp } from './context.ts';
  import type { Toast } from './toasts.svelte.ts';

  const app = getApp();

  function act(toast: Toast, run: () => unknown) {
    app.toasts.dismiss(toast);
    void app.attempt(run);
  }
</script>

<section
  aria-label="Messages"
  aria-live="polite"
  class:aside={app.view === 'loupe'}
  class:raised={app.sheets.stack.length > 0}
>
  {#each app.toasts.shown as toast (toast)}
    {@const tone = toast.tone ?? 'success'}
    <div class={['toast', tone]} onanimationend={() => app.toasts.dismiss(toast)}>
      {#if tone === 'success'}<CircleCheck size={16} />{:else}<CircleAlert size={16} />{/if}
      <p>
        {toast.text}
        {#if toast.detail}<span class="kit-hint">{toast.detail}</span>{/if}
      </p>
      {#each toast.actions ?? [] as { label, run } (label)}
        <Button size="small" onclick={() => act(toast, run)}>{label}</Button>
      {/each}
      <IconButton icon={X} label="Dismiss" size="small" onclick={() => app.toasts.dismiss(toast)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    inset: auto 0 44px;
    z-index: var(--layer-toast);
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    pointer-events: none;
  }
  /* Clear of the photo, and of its frame in the filmstrip. */
  .aside:not(.raised) {
    left: var(--space-3);
    justify-items: start;
  }
  .raised {
    bottom: 100px;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    max-width: 600px;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    border-radius: 8px;
    background: var(--raised);
    box-shadow: var(--shadow);
    color: var(--success);
    pointer-events: auto;
    /* The animation is the toast's clock, so that pointing at it stops the time. */
    animation: linger 8s;
  }
  .toast:is(:hover, :focus-within) {
    animation-play-state: paused;
  }
  .warning {
    color: var(--warning);
    animation-duration: 20s;
  }
  .danger {
    color: var(--danger);
    animation: none;
  }
  .toast > :global(:not(svg)) {
    color: var(--text);
  }
  p {
    margin-right: var(--space-2);
    overflow-wrap: anywhere;
  }
  @keyframes linger {
    to {
      visibility: visible;
    }
  }
</style>
