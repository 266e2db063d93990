<script lang="ts">
  /** `value` runs from 0 to 1, and is null while it is not known. */
  let { value, label }: { value: number | null; label: string } = $props();
  const percent = $derived(value === null ? undefined : Math.round(Math.min(value, 1) * 100));
</script>

<div class="track" role="progressbar" aria-label={label} aria-valuenow={percent}>
  <div class="bar" class:unknown={value === null} style:width="{percent ?? 30}%"></div>
</div>

<style>
  .track {
    width: 100%;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--border-strong);
  }
  .bar {
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
    transition: width 200ms linear;
  }
  .unknown {
    animation: sweep 1.2s ease-in-out infinite;
  }
  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
