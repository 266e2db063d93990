<!--
  @component
  Every batch tool: its options on the left, the live plan of its edit on the right, and one button.
-->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { BatchResult, PlanSummary } from '../../shared/api/edits.ts';
  import type { EditRequest } from '../../shared/edits/edit.ts';
  import type { Selection } from '../../shared/selection.ts';
  import { getApp } from '../app/context.ts';
  import { getCloser } from '../ui/modal-context.ts';
  import Spinner from '../ui/Spinner.svelte';
  import ToolSheet from '../ui/ToolSheet.svelte';
  import { LivePlan } from './live-plan.svelte.ts';
  import PlanPreview from './PlanPreview.svelte';

  interface Props {
    title: string;
    /** Null while the options do not make an edit yet. */
    edit: EditRequest | null;
    /** What to do next, shown while there is no edit. */
    waiting?: string;
    /** By default, `app.target` as it was when the sheet opened, and its count. */
    selection?: Selection;
    subtitle?: string;
    /** The options. */
    children: Snippet;
    /** Over the table: a map, a time axis, a folder tree. It sets its own height. */
    above?: Snippet<[PlanSummary | null]>;
    onapplied?: (result: BatchResult) => unknown;
  }

  let {
    title,
    edit,
    waiting = '',
    selection,
    subtitle,
    children,
    above,
    onapplied,
  }: Props = $props();

  const app = getApp();
  const close = getCloser();
  const target = untrack(() => app.target);
  const live = new LivePlan(() => edit && { edit, selection: selection ?? target.selection });
  const ready = $derived(!live.outdated && live.plan !== null && live.plan.changes > 0);

  /** The sheet closes at once: the status bar shows the progress, and browsing goes on. */
  async function apply() {
    if (!live.plan) return;
    const [id, then] = [live.plan.id, onapplied];
    live.keep();
    close();
    const result = await app.applyPlan(id);
    if (result) await app.attempt(() => then?.(result));
  }
</script>

<ToolSheet
  {title}
  subtitle={subtitle ?? (selection ? undefined : target.scope)}
  action={live.plan?.changes ? live.plan.title : 'Apply'}
  {ready}
  onaction={apply}
  options={children}
>
  {#snippet outcome()}
    <div class="outcome">
      {@render above?.(live.plan)}
      <PlanPreview {live} waiting={edit ? null : waiting} />
    </div>
  {/snippet}
  {#snippet remark()}
    {#if live.outdated && edit}
      <Spinner size={13} /> Working out the changes…
    {:else}
      Nothing has changed yet. History can undo it afterwards.
    {/if}
  {/snippet}
</ToolSheet>

<style>
  .outcome {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
</style>
