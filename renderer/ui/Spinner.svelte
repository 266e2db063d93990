<script lang="ts">
  /** Without a label it is decoration, beside words that say what is going on. */
  let { size = 16, label }: { size?: number; label?: string } = $props();
</script>

<span role={label && 'progressbar'} aria-label={label} style:--size="{size}px"></span>

<style>
  span {
    display: inline-block;
    flex: none;
    width: var(--size);
    height: var(--size);
    border: 2px solid color-mix(in srgb, currentcolor 20%, transparent);
    border-top-color: currentcolor;
    border-radius: 50%;
    animation: turn 0.8s linear infinite;
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
