<!--
  @component
  Every batch tool: its options on the left, the live plan of its edit on the right, and one button.
-->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { BatchResult, PlanSummary } from '../../shared/api/edits.ts';
  import type { EditRequest } from '../../shared/edits/edit.ts';
  import type { Selection } from '../../shared/selection.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import { getCloser } from '../ui/modal-context.ts';
  import Sheet from '../ui/Sheet.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { LivePlan } from './live-plan.svelte.ts';
  import PlanPreview from './PlanPreview.svelte';

  interface Props {
    title: string;
    /** Null while the options do not make an edit yet. */
    edit: EditRequest | null;
    /** What to do next, shown while there is no edit. */
    waiting: string;
    /** By default, `app.target` as it was when the sheet opened, and its count. */
    selection?: Selection;
    subtitle?: string;
    /** The options. */
    children: Snippet;
    /** Over the table: a map, a time axis, a folder tree. It sets its own height. */
    above?: Snippet<[PlanSummary | null]>;
    onapplied?: (result: BatchResult) => unknown;
  }

  let { title, edit, waiting, selection, subtitle, children, above, onapplied }: Props = $props();

  const app = getApp();
  const close = getCloser();
  const target = untrack(() => app.target);
  const scope = untrack(() =>
    app.selection.count > 0
      ? counted(target.count, 'selected photo')
      : `${counted(target.count, 'photo')} in view`,
  );
  const live = new LivePlan(() => edit && { edit, selection: selection ?? target.selection });
  const ready = $derived(!live.outdated && live.plan !== null && live.plan.changes > 0);

  /** The sheet closes at once: the status bar shows the progress, and browsing goes on. */
  async function apply() {
    if (!ready || !live.plan) return;
    const [id, then] = [live.plan.id, onapplied];
    live.keep();
    close();
    await app.attempt(async () => {
      const result = await call('plans.apply', { id });
      app.report(result);
      await then?.(result);
    });
  }

  function applyOnKey(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    void apply();
  }
</script>

<Sheet {title} subtitle={subtitle ?? (selection ? undefined : scope)} flush>
  <div class="panes" onkeydowncapture={applyOnKey}>
    <div class="options">{@render children()}</div>
    <div class="outcome">
      {@render above?.(live.plan)}
      <PlanPreview {live} {waiting} />
    </div>
  </div>
  {#snippet footer()}
    <p class="promise muted">
      {#if live.outdated && edit}
        <Spinner size={13} /> Working out the changes…
      {:else}
        Nothing has changed yet. History can undo it afterwards.
      {/if}
    </p>
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" disabled={!ready} onclick={apply} style="max-width: 50%">
      <span class="truncate">{live.plan?.changes ? live.plan.title : 'Apply'}</span>
    </Button>
  {/snippet}
</Sheet>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 360px minmax(0, 1fr);
  }
  .options {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-4);
    padding: 20px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
  .outcome {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .promise {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-2);
    font-size: var(--text-sm);
  }
</style>
