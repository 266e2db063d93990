<!-- @component How the camera's clock is read: its zone, its error, and the gaps to bridge. -->
<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import type { MatchPreview, Proposal } from '../../shared/api/geo.ts';
  import { formatSeconds } from '../../shared/duration.ts';
  import { counted } from '../../shared/wording.ts';
  import PhotoRow from '../map/PhotoRow.svelte';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import Notice from '../ui/Notice.svelte';
  import Slider from '../ui/Slider.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import ZoneInput from '../ui/ZoneInput.svelte';
  import type { GeotagForm } from './geotag-form.svelte.ts';

  let { form, preview }: { form: GeotagForm; preview: MatchPreview | null } = $props();

  const reach = 15 * 60;
  const seconds = $derived(form.offset.value ?? 0);
  let isPicking = $state(false);
  let middle = $state(0);

  // The slider is for the last minutes: it follows a larger offset that was typed or derived.
  $effect.pre(() => {
    if (Math.abs(seconds - middle) > reach) middle = Math.round(seconds / reach) * reach;
  });

  function accept({ zone, clockOffset }: Proposal) {
    if (zone) form.zoneText = zone;
    else form.setOffset(clockOffset);
  }

  function togglePicking() {
    isPicking = !isPicking;
    form.witness = null;
  }
</script>

{#if preview?.proposal}
  {@const { proposal } = preview}
  <Notice tone="warning">
    Left on home time? {proposal.zone ? `UTC${proposal.zone}` : formatSeconds(proposal.clockOffset)}
    fits {counted(proposal.matched, 'photo')}.
    {#snippet actions()}<Button size="small" onclick={() => accept(proposal)}>
        Use it
      </Button>{/snippet}
  </Notice>
{/if}

<Field label="Camera’s time zone" hint="For photos that record none." error={form.zone.mistake}>
  <ZoneInput placeholder="Where the track runs" bind:value={form.zoneText} />
</Field>

<div class="clock">
  <div class="pair">
    <Field label="Add to camera’s time" error={form.offset.mistake}>
      <TextInput placeholder="0s" bind:value={form.offsetText} />
    </Field>
    <Field label="Bridge gaps up to" error={form.gap.mistake}>
      <TextInput bind:value={form.gapText} />
    </Field>
  </div>
  <Slider
    label="Clock offset"
    min={middle - reach}
    max={middle + reach}
    step={1}
    value={seconds}
    valueText={formatSeconds(seconds)}
    onchange={(value) => form.setOffset(value)}
  />
  <div>
    <Button
      size="small"
      icon={Crosshair}
      disabled={!form.matching}
      aria-expanded={isPicking}
      onclick={togglePicking}
    >
      This photo was taken here…
    </Button>
  </div>
  {#if isPicking && form.matching}
    <PhotoRow
      label="The photo whose place you know"
      photos={form.selection}
      empty="There are no photos."
      isChosen={(id) => form.witness === id}
      onchoose={(id) => (form.witness = form.witness === id ? null : id)}
    />
    <p class="muted hint">Pick a photo, then click its place on the track.</p>
  {/if}
</div>

<style>
  .clock {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    align-items: start;
    gap: var(--space-3);
  }
  .hint {
    font-size: var(--text-sm);
  }
</style>
