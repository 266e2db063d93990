<!-- @component A setting that is typed. It is saved on Enter, on leaving it, and on closing. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { getApp } from '../app/context.ts';
  import Field from '../ui/Field.svelte';
  import TextInput from '../ui/TextInput.svelte';

  interface Props {
    label: string;
    hint?: string;
    value: string;
    /** What is wrong with the text, or null. */
    check: (text: string) => string | null;
    save: (text: string) => Promise<unknown>;
  }

  let { label, hint, value, check, save }: Props = $props();
  const app = getApp();
  let typed = $state<string | null>(null);
  let error = $state<string | null>(null);

  function commit() {
    const text = typed?.trim();
    if (text === undefined) return;
    error = check(text);
    if (error === null && text !== value) void app.attempt(() => save(text));
  }

  onDestroy(() => queueMicrotask(commit));
</script>

<Field {label} {hint} {error}>
  <TextInput bind:value={() => typed ?? value, (text) => (typed = text)} onchange={commit} />
</Field>
