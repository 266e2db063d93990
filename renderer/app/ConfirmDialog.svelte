<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Confirmation } from './questions.ts';

  let { title, text, action, danger, answer }: Confirmation & { answer: (yes: boolean) => void } =
    $props();
</script>

<Dialog {title}>
  <p class="muted">{text}</p>
  {#snippet footer()}
    <Button onclick={() => answer(false)} data-autofocus={danger ? '' : undefined}>Cancel</Button>
    <Button variant={danger ? 'danger' : 'primary'} onclick={() => answer(true)} data-autofocus>
      {action}
    </Button>
  {/snippet}
</Dialog>
