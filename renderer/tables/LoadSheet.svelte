<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input';
  import { tick, untrack } from 'svelte';
  import type { DateOrder } from '../../shared/edits/exchanging.ts';
  import { getApp } from '../app/context.ts';
  import BatchSheet from '../batch/BatchSheet.svelte';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import type { Option } from '../ui/option.ts';
  import { fileNameOf } from '../ui/paths.ts';
  import Select from '../ui/Select.svelte';

  let { dropped }: { dropped?: string } = $props();

  const app = getApp();
  const orders: Option<DateOrder | 'shown'>[] = [
    { value: 'shown', label: 'As the table shows' },
    { value: 'dmy', label: 'Day first: 1 February' },
    { value: 'mdy', label: 'Month first: 2 January' },
  ];
  let table = $state(untrack(() => dropped));
  let order = $state<DateOrder | 'shown'>('shown');
  const dateOrder = $derived(order === 'shown' ? undefined : order);

  async function choose() {
    const extensions = ['csv', 'tsv', 'txt', 'json'];
    const [path] = await app.host.pickFiles({ title: 'Choose a table', extensions });
    if (path === undefined) return;
    // The same file may have been mended since it was chosen, and must be read again.
    table = undefined;
    await tick();
    table = path;
  }
</script>

<BatchSheet
  title="Load metadata from a table"
  subtitle={table && fileNameOf(table)}
  selection={{ ids: [] }}
  edit={table ? { kind: 'load', table, dateOrder } : null}
  waiting="Choose a CSV or JSON file, from Lightkeep, a spreadsheet or ExifTool."
>
  <Button icon={FileInput} data-autofocus onclick={() => app.attempt(choose)}>
    {table ? 'Choose another table…' : 'Choose a table…'}
  </Button>
  <Field label="Dates such as 01/02/2024" hint="If the table does not show it, you are asked.">
    <Select bind:value={order} options={orders} />
  </Field>
  <section>
    <h3 class="eyebrow">How a table is read</h3>
    <ul class="muted">
      <li>Each row names its photo under <b>path</b> or <b>SourceFile</b>.</li>
      <li>Other headings name fields: title, caption, keywords, rating, taken, lat, lon…</li>
      <li>An empty cell changes nothing.</li>
      <li>A cell of keywords replaces the photo’s. Semicolons separate them.</li>
    </ul>
  </section>
</BatchSheet>

<style>
  ul {
    display: grid;
    gap: var(--space-2);
    margin: var(--space-2) 0 0;
    padding-left: var(--space-4);
    list-style: disc;
  }
  b {
    color: var(--text);
    font-weight: 500;
  }
</style>
