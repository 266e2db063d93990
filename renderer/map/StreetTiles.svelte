<!-- @component The switch for street tiles, which asks before anything is fetched. -->
<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { TileLayer } from 'leaflet';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { deepestZoom, getViewport } from './viewport.svelte.ts';

  /** Whether tiles are on show, with place names of their own. */
  let { working = $bindable() }: { working: boolean } = $props();

  const app = getApp();
  const { map } = getViewport()();
  const isOn = $derived(app.settings.streetTiles);
  const template = $derived(app.settings.tileUrl);
  const server = $derived(template.split('/')[2] ?? template);

  /** Tiles are cached by address, so each tile server gets addresses of its own. */
  function fingerprint(text: string): string {
    return Array.from(text)
      .reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) >>> 0, 0)
      .toString(36);
  }

  $effect(() => {
    if (!isOn) return;
    const options = { maxZoom: deepestZoom, zIndex: 2, updateWhenZooming: false };
    const layer = new TileLayer(`/tiles/{z}/{x}/{y}?v=${fingerprint(template)}`, options);
    layer.on('tileload', () => (working = true));
    layer.on('tileerror', () => (working = false));
    layer.once('tileerror', () =>
      app.toasts.show(
        `No street tiles came from ${server}. Check the network, or the address in Settings.`,
      ),
    );
    layer.addTo(map);
    return () => {
      layer.remove();
      layer.off();
      working = false;
    };
  });

  async function toggle() {
    const agreed =
      isOn ||
      (await app.confirm({
        title: 'Fetch street tiles?',
        text: `They come from ${server}, which learns your network address and the areas that you look at. Your photos are never sent. Settings can name another server.`,
        action: 'Fetch street tiles',
      }));
    if (agreed) await app.attempt(() => call('settings.set', { streetTiles: !isOn }));
  }
</script>

<IconButton icon={Layers} label="Street tiles" pressed={isOn} onclick={toggle} />
