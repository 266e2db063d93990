<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { call } from '../api/client.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import ChangeTable from './ChangeTable.svelte';
  import type { LivePlan } from './live-plan.svelte.ts';

  /** `waiting` is null once there is an edit to plan. */
  let { live, waiting }: { live: LivePlan; waiting: string | null } = $props();

  let chosen = $state<'all' | 'changes' | 'skips'>('all');
  const plan = $derived(live.plan);
  const mixed = $derived(plan !== null && plan.changes > 0 && plan.skips > 0);
  const show = $derived(mixed ? chosen : 'all');
  const counts = $derived({
    all: (plan?.changes ?? 0) + (plan?.skips ?? 0),
    changes: plan?.changes ?? 0,
    skips: plan?.skips ?? 0,
  });
  const filters = $derived([
    { value: 'all' as const, label: `All ${counts.all.toLocaleString('en')}` },
    { value: 'changes' as const, label: `Changing ${counts.changes.toLocaleString('en')}` },
    { value: 'skips' as const, label: `Skipped ${counts.skips.toLocaleString('en')}` },
  ]);

  async function load(offset: number, limit: number) {
    return plan ? call('plans.rows', { id: plan.id, show, offset, limit }) : [];
  }
</script>

<section class="preview" aria-label="Preview" aria-busy={live.outdated}>
  {#if live.failure}
    <div class="whole" role="alert">
      <EmptyState
        icon={TriangleAlert}
        title="This cannot be done as it stands"
        text={live.failure.message}
      />
    </div>
  {:else if !plan}
    <div class="whole">
      {#if waiting === null}<EmptyState busy title="Preparing the preview…" />{:else}<EmptyState
          icon={ListChecks}
          title="Changes are previewed here"
          text={waiting}
        />{/if}
    </div>
  {:else}
    {#if mixed || plan.notes.length > 0}
      <div class="above">
        {#if plan.notes.length > 0}
          <Notice>
            {#each plan.notes as note, index (index)}<p>{note}</p>{/each}
          </Notice>
        {/if}
        {#if mixed}<div>
            <Segmented label="Rows to show" options={filters} bind:value={chosen} />
          </div>{/if}
      </div>
    {/if}
    {#if counts.all === 0}
      <div class="whole">
        <EmptyState
          icon={ListChecks}
          title="Nothing would change"
          text="Try other options, or other photos."
        />
      </div>
    {:else}
      <ChangeTable count={counts[show]} {load} />
    {/if}
  {/if}
</section>

<style>
  .preview {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .whole {
    display: grid;
    flex: 1;
    min-height: 0;
    place-items: center;
  }
  .above {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4) var(--space-1);
  }
</style>
