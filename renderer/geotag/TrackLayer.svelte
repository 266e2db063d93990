<!-- @component The tracks, and the photos where they would go. -->
<script lang="ts">
  import { CircleMarker, latLngBounds, LayerGroup, Polyline } from 'leaflet';
  import { untrack } from 'svelte';
  import type { Line, Pin } from '../../shared/api/geo.ts';
  import type { ItemId } from '../../shared/item.ts';
  import PhotoPin from '../map/PhotoPin.svelte';
  import { getViewport } from '../map/viewport.svelte.ts';

  interface Props {
    lines: Line[];
    pins: Pin[];
    witness: ItemId | null;
  }

  let { lines, pins, witness = $bindable() }: Props = $props();

  const viewport = getViewport()();
  const { map } = viewport;
  const pinSize = 36;
  const mostThumbnails = 40;
  /** Lines that were only drawn again must not take the map from where the user has put it. */
  const extent = $derived(lines.length > 0 ? latLngBounds(lines.flat()).toBBoxString() : null);

  $effect(() => {
    if (extent === null) return;
    const fitting = { paddingTopLeft: [56, 48], paddingBottomRight: [56, 14] } satisfies Record<
      string,
      [number, number]
    >;
    untrack(() => map.fitBounds(lines.flat(), { ...fitting, maxZoom: 16, animate: false }));
  });

  $effect(() => {
    // A lone fix is a line of no length, which its round caps make a dot.
    const copies = lines.map((line) => {
      const shift = viewport.inSight(line[0]?.[1] ?? 0) - (line[0]?.[1] ?? 0);
      const points = line.length > 1 ? line : [...line, ...line];
      return points.map(([lat, lon]): [number, number] => [lat, lon + shift]);
    });
    const track = new Polyline(copies, { className: 'map-track', weight: 3, interactive: false });
    track.addTo(map).bringToBack();
    return () => track.remove();
  });

  /** One pin for each square of so many pixels, of those in sight. */
  function spread(pixels: number): Pin[] {
    const area = viewport.areaOf(viewport.shown.bounds);
    const inSight = pins.filter(({ lat, lon }) => area.contains([lat, viewport.inSight(lon)]));
    const squares = Map.groupBy(inSight, ({ lat, lon, id }) =>
      id === witness ? 'witness' : map.project([lat, lon]).divideBy(pixels).floor().toString(),
    );
    return [...squares.values()].flatMap((square) => square.slice(0, 1));
  }

  // Where photos are many, every one is a dot, and only some show their picture.
  const pictured = $derived(pins.length <= mostThumbnails ? pins : spread(2 * pinSize));

  $effect(() => {
    const style = {
      className: 'map-dot',
      radius: 3,
      weight: 1,
      fillOpacity: 1,
      interactive: false,
    };
    const dots = spread(5).map(
      ({ lat, lon }) => new CircleMarker([lat, viewport.inSight(lon)], style),
    );
    const group = new LayerGroup(dots).addTo(map);
    return () => group.remove();
  });
</script>

{#each pictured as pin (pin.id)}
  <PhotoPin
    {pin}
    size={pinSize}
    selected={pin.id === witness}
    aria-pressed={pin.id === witness}
    style={witness === null || witness === pin.id
      ? undefined
      : 'pointer-events: none; opacity: 0.5'}
    onclick={() => (witness = witness === pin.id ? null : pin.id)}
  />
{/each}
