<!-- @component Grows with its text, from `rows` lines. -->
<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';
  import { fieldAttributes } from './field-context.ts';

  interface Props extends HTMLTextareaAttributes {
    value?: string;
    rows?: number;
  }

  let { value = $bindable(), rows = 2, ...rest }: Props = $props();
  const field = fieldAttributes();
</script>

<textarea {...field()} {...rest} class="kit-input" style:--rows={rows} bind:value></textarea>

<style>
  textarea {
    min-height: calc(var(--rows) * 1lh + 12px);
    max-height: 14lh;
    padding-block: 5px;
    resize: none;
    field-sizing: content;
  }
</style>
