<script lang="ts">
  import MapPinOff from '@lucide/svelte/icons/map-pin-off';
  import Table from '@lucide/svelte/icons/table';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import { takesFields, type TableFormat } from '../../shared/api/exchange.ts';
  import { defaultColumns } from '../../shared/table-columns.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import { getCloser } from '../ui/modal-context.ts';
  import type { Option } from '../ui/option.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import Segmented from '../ui/Segmented.svelte';
  import ToolSheet from '../ui/ToolSheet.svelte';
  import ColumnPicker from './ColumnPicker.svelte';
  import RowsPreview from './RowsPreview.svelte';

  const formats: Option<TableFormat>[] = [
    { value: 'csv', label: 'CSV' },
    { value: 'json', label: 'JSON' },
    { value: 'gpx', label: 'GPX' },
    { value: 'kml', label: 'KML' },
    { value: 'geojson', label: 'GeoJSON' },
  ];
  const uses: Record<TableFormat, string> = {
    csv: 'For spreadsheets. Keep the path column, and you can edit the table and load it back.',
    json: 'For scripts and static sites. Empty fields are left out.',
    gpx: 'A waypoint for each photo that has a position, with its title, caption and time.',
    kml: 'A placemark for each photo that has a position, with its title, caption and time.',
    geojson: 'A point for each photo that has a position, with the fields that you choose.',
  };

  const app = getApp();
  const close = getCloser();
  const { selection, count: targeted, scope } = untrack(() => app.target);
  let format = $state<TableFormat>('csv');
  let fields = $state.raw<string[]>(defaultColumns);
  const request = $derived({ selection, format, fields: takesFields(format) ? fields : undefined });
  const hasColumns = $derived(request.fields?.length !== 0);
  const preview = new Remote(() => (hasColumns ? call('tables.preview', request) : null));
  const count = $derived(preview.failure ? 0 : (preview.value?.count ?? 0));

  /** The system's own dialog has asked already. */
  async function mayWrite(path: string): Promise<boolean> {
    if (app.host.desktop || !(await call('tables.wouldReplace', { path }))) return true;
    const text = `There is a file at ${path} already.`;
    return app.confirm({ title: 'Replace the file?', text, action: 'Replace', danger: true });
  }

  async function save() {
    const chosen = request;
    const path = await app.host.pickSaveFile('Save the table', `photos.${format}`);
    if (path === null || !(await mayWrite(path))) return;
    close();
    const listed = await call('tables.export', { ...chosen, path });
    app.toasts.show({
      text: `Exported ${counted(listed, 'photo')}`,
      detail: path,
      tone: 'success',
    });
  }
</script>

<ToolSheet
  title="Export a table"
  subtitle={scope}
  action={count > 0 ? `Export ${counted(count, 'photo')}…` : 'Export…'}
  ready={count > 0}
  onaction={() => app.attempt(save)}
>
  {#snippet options()}
    <Segmented bind:value={format} options={formats} label="Format" fill />
    <p class="muted">{uses[format]}</p>
    {#if takesFields(format)}<ColumnPicker bind:fields />{/if}
  {/snippet}
  {#snippet outcome()}
    {#if !hasColumns}
      <EmptyState icon={Table} title="No columns" text="Choose at least one field or tag." />
    {:else if preview.failure}
      <EmptyState icon={TriangleAlert} title="No table yet" text={preview.failure.message} />
    {:else if !preview.value}
      <EmptyState busy title="Reading the first rows…" />
    {:else if count === 0}
      <EmptyState
        icon={MapPinOff}
        title="None of these photos has a position"
        text="Geotag them first, or choose CSV or JSON."
      />
    {:else}
      <RowsPreview preview={preview.value} />
    {/if}
  {/snippet}
  {#snippet remark()}
    {#if count > 0 && count < targeted}
      {counted(targeted - count, 'photo has', 'photos have')} no position, and will be left out.
    {:else if preview.value && count > preview.value.rows.length}
      The first {preview.value.rows.length} rows are shown.
    {/if}
  {/snippet}
</ToolSheet>
