<script lang="ts">
  import { fold } from '../../shared/query/folding.ts';
  import SuggestInput from './SuggestInput.svelte';

  let { value = $bindable(), placeholder }: { value: string; placeholder: string } = $props();

  const zones = Intl.supportedValuesOf('timeZone');
  const suggestions = $derived.by(() => {
    const typed = fold(value.trim()).replaceAll(' ', '_');
    const matches = typed
      ? zones.filter((zone) => fold(zone).includes(typed) && zone !== value)
      : [];
    return matches.slice(0, 8).map((label) => ({ label }));
  });
</script>

<SuggestInput
  {placeholder}
  {suggestions}
  highlightFirst
  onpick={({ label }) => (value = label)}
  bind:value
/>
