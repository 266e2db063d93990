<!-- @component A photo on the map, with how many it stands for. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Pin } from '../../shared/api/geo.ts';
  import Thumbnail from '../ui/Thumbnail.svelte';
  import Marker from './Marker.svelte';

  interface Props extends HTMLButtonAttributes {
    pin: Pin;
    count?: number;
    size?: number;
    selected?: boolean;
  }

  let { pin, count = 1, size = 48, selected = false, ...rest }: Props = $props();

  const short = new Intl.NumberFormat('en', { notation: 'compact' });
</script>

<Marker lat={pin.lat} lon={pin.lon} level={selected ? 2 : 1}>
  <button
    type="button"
    class:selected
    aria-label={count > 1 ? `${count.toLocaleString('en')} photos` : pin.name}
    title={count > 1 ? undefined : pin.name}
    {...rest}
  >
    <Thumbnail src={pin.thumbnail} name={pin.name} {size} />
    {#if count > 1}<span class="count numeric">{short.format(count)}</span>{/if}
  </button>
</Marker>

<style>
  button {
    --frame: var(--on-scrim);
    position: absolute;
    padding: 2px;
    border-radius: var(--radius-md);
    background: var(--frame);
    box-shadow: 0 1px 6px #0007;
    pointer-events: auto;
    translate: -50% calc(-100% - 6px);
  }
  button > :global(.thumbnail) {
    background: var(--raised);
  }
  button::after {
    position: absolute;
    top: 100%;
    left: calc(50% - 6px);
    border: 6px solid transparent;
    border-top-color: var(--frame);
    border-bottom: 0;
    content: '';
  }
  .selected,
  button:hover {
    --frame: var(--accent);
  }
  .count {
    position: absolute;
    top: -7px;
    right: -8px;
    min-width: 20px;
    padding: 1px 5px;
    border-radius: 10px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: var(--text-xs);
    font-weight: 650;
    text-align: center;
  }
</style>
