<!-- @component The frame that Sheet, Dialog and the palette share. -->
<script lang="ts">
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    width: number;
    /** Without one, it is as high as its content. */
    height?: number;
    /** Sits near the top, and closes on a click outside. */
    light?: boolean;
    onclose: () => void;
    onkeydowncapture?: (event: KeyboardEvent) => void;
    children: Snippet;
  }

  let {
    label,
    width,
    height,
    light = false,
    onclose,
    onkeydowncapture,
    children,
  }: Props = $props();
  let frame = $state<HTMLElement>();

  function focusFirst(event: Event) {
    event.preventDefault();
    const preferred = frame?.querySelector<HTMLElement>('[data-autofocus]');
    (preferred ?? frame?.querySelector<HTMLElement>('.kit-input input:enabled') ?? frame)?.focus();
  }
</script>

<Dialog.Root bind:open={() => true, onclose}>
  <Dialog.Portal>
    <div class="backdrop" class:light {onkeydowncapture}>
      <Dialog.Content
        aria-label={label}
        interactOutsideBehavior={light ? 'close' : 'ignore'}
        preventScroll={false}
        onOpenAutoFocus={focusFirst}
      >
        {#snippet child({ props })}
          <div
            {...props}
            class="modal"
            style:width="{width}px"
            style:height={height && `${height}px`}
            bind:this={frame}
          >
            {@render children()}
          </div>
        {/snippet}
      </Dialog.Content>
    </div>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .backdrop {
    position: fixed;
    inset: 0;
    z-index: var(--layer-modal);
    display: flex;
    align-items: center;
    justify-content: center;
    /* A sheet at full height lies between the top bar and the status bar. */
    padding: var(--space-7) var(--space-6) var(--space-6);
    background: var(--backdrop);
  }
  .light {
    align-items: flex-start;
    padding-top: 12vh;
  }
  .modal {
    display: flex;
    flex-direction: column;
    max-width: 100%;
    max-height: 100%;
    overflow: hidden;
    border-radius: var(--radius-lg);
    outline: none;
    background: var(--panel);
    box-shadow: var(--shadow);
  }
</style>
