<script lang="ts">
  import { call } from '../api/client.ts';
  import logo from '../app/logo.svg';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { getCloser } from '../ui/modal-context.ts';
  import { Remote } from '../ui/remote.svelte.ts';

  const close = getCloser();
  const about = new Remote(() => call('app.about', {}));
</script>

<Dialog title="About Lightkeep">
  <div class="product">
    <img src={logo} alt="" width="56" height="56" />
    <p>
      Version {about.value?.version}
      <span class="kit-hint">Free software, under the MIT licence.</span>
    </p>
  </div>
  <p>
    <span class="kit-hint">The library’s index, history and previews are in</span>
    {about.value?.libraryFolder ?? about.failure?.message}
  </p>
  <p class="kit-hint">
    Metadata is read and written by Phil Harvey’s ExifTool. Place names are from GeoNames (CC BY
    4.0), and the base map is from Natural Earth.
  </p>
  {#snippet footer()}<Button onclick={close} data-autofocus>Close</Button>{/snippet}
</Dialog>

<style>
  .product {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
</style>
