<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import MousePointerClick from '@lucide/svelte/icons/mouse-pointer-click';
  import type { Selection } from '../../shared/selection.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import TagBrowser from '../tags/TagBrowser.svelte';
  import Disclosure from '../ui/Disclosure.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { separated } from '../ui/menu-entry.ts';
  import Menu from '../ui/Menu.svelte';
  import Notice from '../ui/Notice.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Editors from './Editors.svelte';
  import ItemFacts from './ItemFacts.svelte';
  import Marks from './Marks.svelte';
  import { quickEdit } from './quick-edit.ts';
  import SelectionFacts from './SelectionFacts.svelte';
  import StatusNotice from './StatusNotice.svelte';

  const app = getApp();
  let unfolded = $state<Record<string, boolean>>({});
  let showTags = $state(false);

  async function describe(selection: Selection) {
    const summary = await call('items.summary', { selection });
    if (summary.count === 0) return null;
    const [id] = 'ids' in selection && selection.ids.length === 1 ? selection.ids : [];
    return { summary, item: id === undefined ? null : await call('items.get', { id }) };
  }

  const shown = new Remote(
    () => (app.selection.count > 0 ? describe(app.selection.value) : null),
    ['items'],
  );
  const presets = new Remote(() => call('presets.list', {}), ['collections']);
  const entries = $derived(
    separated(
      (presets.value ?? []).map(({ name, values, keywords }) => ({
        label: `Apply “${name}”`,
        run: () => quickEdit(app, { kind: 'set', values, addKeywords: keywords }),
      })),
      app.commands.menu(({ id }) => id.startsWith('metadata.')),
    ),
  );

  /** Gives the keyboard back to the photos. */
  function leaveOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !(event.target instanceof HTMLElement)) return;
    event.preventDefault();
    event.target.blur();
  }
</script>

{#if app.selection.count === 0}
  <div class="nothing">
    <EmptyState
      icon={MousePointerClick}
      title="Nothing selected"
      text="Select photos to see their details, and to keyword, rate and caption them."
    />
  </div>
{:else if shown.failure}
  <div class="inspector"><Notice tone="danger">{shown.failure.message}</Notice></div>
{:else if shown.value}
  {@const { summary, item } = shown.value}
  <div class="inspector" aria-busy={shown.loading} role="presentation" onkeydown={leaveOnEscape}>
    <div class="top">
      <div class="head">
        <h2>{item?.name ?? counted(summary.count, 'photo')}</h2>
        <Menu {entries} align="end">
          {#snippet trigger(props)}<IconButton
              {...props}
              icon={Ellipsis}
              size="small"
              label="Presets, copy and paste"
            />{/snippet}
        </Menu>
      </div>
      {#if item && item.status !== 'ok'}<StatusNotice status={item.status} />{/if}
      <Marks values={summary.values} onset={(values) => quickEdit(app, { kind: 'set', values })} />
      <dl>
        {#if item}<ItemFacts {item} />{:else}<SelectionFacts {summary} />{/if}
      </dl>
    </div>
    <Editors {summary} bind:unfolded />
    {#if item}<Disclosure title="All tags" bind:open={showTags}>
        <TagBrowser {item} />
      </Disclosure>{/if}
  </div>
{/if}

<style>
  .nothing {
    display: grid;
    place-items: center;
    height: 100%;
  }
  .inspector {
    padding: var(--space-3) var(--space-4) 0;
  }
  /* Only an answer that is slow in coming dims the one before it. */
  [aria-busy='true'] {
    opacity: 0.5;
    transition: opacity var(--quick) 250ms;
  }
  .top,
  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .top {
    padding-bottom: var(--space-4);
  }
  .head {
    display: flex;
    align-items: flex-start;
    gap: var(--space-2);
  }
  h2 {
    flex: 1;
    font-size: var(--text-lg);
    overflow-wrap: anywhere;
  }
</style>
