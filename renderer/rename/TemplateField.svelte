<!-- @component A name template, with its presets, its tokens and the user's saved ones. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Braces from '@lucide/svelte/icons/braces';
  import { tick } from 'svelte';
  import type { SavedTemplate } from '../../shared/api/organise.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { separated, type MenuEntry } from '../ui/menu-entry.ts';
  import Menu from '../ui/Menu.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import TextInput from '../ui/TextInput.svelte';
  import { presets, templateMistake, tokenGroups } from './template-choices.ts';

  let { value = $bindable(), autofocus = false }: { value: string; autofocus?: boolean } = $props();

  const app = getApp();
  const saved = new Remote(() => call('templates.list', {}), ['collections']);
  const mistake = $derived(templateMistake(value));
  const own = $derived(saved.value?.find(({ template }) => template === value));
  let input = $state<HTMLInputElement>();

  async function insert(token: string) {
    const start = input?.selectionStart ?? value.length;
    value = value.slice(0, start) + token + value.slice(input?.selectionEnd ?? start);
    await tick();
    input?.setSelectionRange(start + token.length, start + token.length);
  }

  async function save() {
    const name = await app.ask({ title: 'Save this template', label: 'Name', action: 'Save' });
    if (name) await call('templates.save', { name, template: value });
  }

  const choice = ({ name, template }: SavedTemplate): MenuEntry => ({
    label: name,
    checked: template === value,
    run: () => (value = template),
  });

  const keeping: MenuEntry = $derived(
    own
      ? {
          label: `Forget “${own.name}”`,
          run: () => app.attempt(() => call('templates.delete', { name: own.name })),
        }
      : { label: 'Save this template…', disabled: mistake !== null, run: () => app.attempt(save) },
  );
  const templates = $derived(
    separated(presets.map(choice), (saved.value ?? []).map(choice), [keeping]),
  );
  const tokens = separated(
    ...tokenGroups.map((group) =>
      group.map(({ label, token }) => ({ label, shortcut: token, run: () => insert(token) })),
    ),
  );
</script>

<div class="template">
  <Field
    label="Template"
    error={mistake}
    hint="Each / makes a folder. Files keep their extensions."
  >
    <TextInput mono bind:value bind:element={input} data-autofocus={autofocus || undefined} />
  </Field>
  <div class="menus">
    <Menu entries={templates} align="start">
      {#snippet trigger(props)}
        <Button {...props} size="small" icon={Bookmark}>Templates</Button>
      {/snippet}
    </Menu>
    <Menu entries={tokens} align="start">
      {#snippet trigger(props)}
        <Button {...props} size="small" icon={Braces}>Insert</Button>
      {/snippet}
    </Menu>
  </div>
</div>

<style>
  .template {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .menus {
    display: flex;
    gap: var(--space-2);
  }
</style>
