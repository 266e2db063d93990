<!-- @component Finds the photo whose position is copied, at first among those of the same days. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { onMount } from 'svelte';
  import { mistakeIn } from '../../shared/query/parser.ts';
  import { addTerm } from '../../shared/query/terms.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import PhotoRow from '../map/PhotoRow.svelte';
  import Field from '../ui/Field.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import type { GeotagForm } from './geotag-form.svelte.ts';

  let { form }: { form: GeotagForm } = $props();

  const app = getApp();
  let query = $state('');

  onMount(() => {
    void app.attempt(async () => {
      const { earliest, latest } = await call('items.summary', { selection: form.selection });
      if (earliest && latest) query ||= `date:${earliest.slice(0, 10)}..${latest.slice(0, 10)}`;
    });
  });
</script>

<Field label="Find the photo" error={mistakeIn(query)?.message}>
  <TextInput icon={Search} placeholder="A name, a place, a date" bind:value={query} />
</Field>
<PhotoRow
  label="Photos with a position"
  photos={{ query: addTerm(query, 'has:gps') }}
  empty="No photo with a position matches. Change the search."
  isChosen={(id) => form.model === id}
  onchoose={(id) => (form.model = id)}
/>
