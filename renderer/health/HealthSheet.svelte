<script lang="ts">
  import HeartPulse from '@lucide/svelte/icons/heart-pulse';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { getCloser } from '../ui/modal-context.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import Sheet from '../ui/Sheet.svelte';
  import Checksums from './Checksums.svelte';
  import FacetChart from './FacetChart.svelte';
  import { findingsOf, type Finding } from './findings.ts';
  import { showPhotos } from './show-photos.svelte.ts';
  import HealthLine from './HealthLine.svelte';

  const app = getApp();
  const close = getCloser();
  const health = new Remote(() => call('health.summary', {}), ['items', 'problems']);

  function show(query: string): Promise<boolean> {
    close();
    return showPhotos(app, query);
  }

  /** Batch tools act on what the window shows; the other fixes open over this sheet. */
  async function repair({ query, fix }: Finding) {
    if (fix?.kind === 'screen') await app.commands.run(fix.command);
    else if (fix && query && (await show(query))) await app.commands.run(fix.command);
  }
</script>

<Sheet title="Archive health" subtitle={health.value && counted(health.value.total, 'photo')} flush>
  {#if health.failure}
    <EmptyState
      icon={HeartPulse}
      title="The archive could not be examined"
      text={health.failure.message}
    >
      <Button onclick={() => health.reload()}>Try again</Button>
    </EmptyState>
  {:else if !health.value}
    <EmptyState busy title="Examining the archive…" />
  {:else if health.value.total === 0}
    <EmptyState icon={HeartPulse} title="No photos yet" text="Add a folder, and come back." />
  {:else}
    <div class="panes">
      <section class="findings" aria-label="Findings">
        <h3 class="eyebrow">Findings</h3>
        <ul>
          <Checksums health={health.value} />
          {#each findingsOf(health.value) as finding (finding.title)}
            {@const { query, fix, count } = finding}
            <HealthLine {...finding}>
              {#if query && count}
                <Button size="small" variant="ghost" onclick={() => show(query)}>Show</Button>
              {/if}
              {#if fix && count !== 0}
                <Button size="small" onclick={() => repair(finding)}>{fix.label}</Button>
              {/if}
            </HealthLine>
          {/each}
        </ul>
      </section>
      <div class="charts">
        <FacetChart facet="date" title="Photos by year" onpick={show} />
        <FacetChart facet="camera" title="Cameras" onpick={show} />
        <FacetChart facet="lens" title="Lenses" onpick={show} />
      </div>
    </div>
  {/if}
</Sheet>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
  }
  .findings,
  .charts {
    padding: 20px;
    overflow: auto;
  }
  .charts {
    display: flex;
    flex-direction: column;
    gap: var(--space-6);
    border-left: 1px solid var(--border);
  }
</style>
