<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import type { Question } from './questions.ts';

  type Props = Question & { answer: (text: string | null) => void };

  let { title, label, hint, value, placeholder, action, answer }: Props = $props();
  let text = $derived(value ?? '');
</script>

<Dialog {title} onsubmit={() => answer(text.trim())}>
  <Field {label} {hint}>
    <TextInput bind:value={text} {placeholder} onfocus={(event) => event.currentTarget.select()} />
  </Field>
  {#snippet footer()}
    <Button onclick={() => answer(null)}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={text.trim() === ''}>{action}</Button>
  {/snippet}
</Dialog>
