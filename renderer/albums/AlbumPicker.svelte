<!-- @component Asks for an album: typing narrows the list, and Enter takes the marked line. -->
<script lang="ts">
  import BookImage from '@lucide/svelte/icons/book-image';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Album } from '../../shared/api/collections.ts';
  import { fold } from '../../shared/query/folding.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import SuggestInput from '../ui/SuggestInput.svelte';
  import type { AlbumChoice } from './album-actions.ts';
  import { albumLabel } from './album-list.ts';

  interface Props {
    title: string;
    albums: Album[];
    /** Whether a name that no album has makes a new one. */
    creating: boolean;
    answer: (choice: AlbumChoice | null) => void;
  }

  let { title, albums, creating, answer }: Props = $props();
  let text = $state('');

  const name = $derived(text.trim());
  const suggestions = $derived.by(() => {
    const isNamed = (album: Album) => fold(album.name) === fold(name);
    const existing = albums
      .filter((album) => fold(albumLabel(album)).includes(fold(name)))
      .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)))
      .map((choice) => {
        const detail = choice.count.toLocaleString('en');
        return { label: albumLabel(choice), detail, icon: BookImage, choice };
      });
    if (!creating || name === '' || albums.some(isNamed)) return existing;
    return [...existing, { label: `New album “${name}”`, icon: Plus, choice: { id: null, name } }];
  });
  const hint = $derived(creating ? 'Type a name to make a new album.' : 'No album has that name.');
</script>

<Dialog {title}>
  <div class="room" style:--lines={Math.min(albums.length + 1, 7)}>
    <Field label="Album" hint={suggestions.length > 0 ? undefined : hint}>
      <SuggestInput
        placeholder={creating ? 'Find an album, or name a new one' : 'Find an album'}
        {suggestions}
        highlightFirst
        bind:value={text}
        onpick={({ choice }) => answer(choice)}
      />
    </Field>
  </div>
  {#snippet footer()}
    <Button onclick={() => answer(null)}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  /* The list floats, and would hide the button. */
  .room {
    height: calc(var(--lines) * 28px + 64px);
  }
  .room :global([role='listbox']) {
    max-height: calc(var(--lines) * 28px + var(--space-2));
  }
</style>
