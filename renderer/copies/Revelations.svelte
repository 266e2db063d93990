<!-- @component What the selection gives away, and which of it the copies will keep. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { disclosureLabels, type Disclosure } from '../../shared/api/copies.ts';
  import type { Selection } from '../../shared/selection.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import { Remote } from '../ui/remote.svelte.ts';

  let { selection, removed }: { selection: Selection; removed: readonly Disclosure[] } = $props();

  const revealed = new Remote(() => call('copies.reveal', { selection }));
</script>

{#if revealed.failure}
  <EmptyState title="The photos could not be read" text={revealed.failure.message} />
{:else if !revealed.value}
  <EmptyState busy title="Reading what the photos reveal…" />
{:else if revealed.value.examined === 0}
  <EmptyState title="No photo can be read" text="Connect their drive, or look under Problems." />
{:else if revealed.value.revelations.length === 0}
  <EmptyState icon={ShieldCheck} title="Nothing to hide" text="No metadata was found in them." />
{:else}
  {@const { total, examined, revelations } = revealed.value}
  <div class="revelations">
    <h3>What these photos reveal</h3>
    {#if examined < total}
      <p class="muted">Judged by {examined} of the {counted(total, 'photo')}.</p>
    {/if}
    <ul>
      {#each revelations as { kind, photos, examples } (kind)}
        {@const goes = removed.includes(kind)}
        <li>
          <div>
            <p>{disclosureLabels[kind]}</p>
            <p class="muted truncate examples">{examples.join(' · ')}</p>
          </div>
          <span class="muted numeric">{counted(photos, 'photo')}</span>
          <span class="fate" class:goes>
            {#if goes}<EyeOff size={14} /> Removed{:else}<Eye size={14} /> Shared{/if}
          </span>
        </li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  .revelations {
    padding: 20px;
    overflow-y: auto;
  }
  h3 {
    font-size: var(--text-md);
  }
  ul {
    margin: var(--space-2) 0 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 96px;
    align-items: center;
    gap: var(--space-5);
    min-height: 54px;
    border-bottom: 1px solid var(--border);
  }
  .examples {
    font-size: var(--text-sm);
  }
  .fate {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--warning);
  }
  .goes {
    color: var(--success);
  }
</style>
