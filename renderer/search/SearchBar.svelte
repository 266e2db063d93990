<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import X from '@lucide/svelte/icons/x';
  import { getApp } from '../app/context.ts';
  import IconButton from '../ui/IconButton.svelte';
  import SuggestInput from '../ui/SuggestInput.svelte';
  import { searchBoxId } from './commands.ts';
  import MistakeNote from './MistakeNote.svelte';
  import QueryHelp from './QueryHelp.svelte';
  import { SearchBox } from './search-box.svelte.ts';

  const box = new SearchBox(getApp());
  const noteId = $props.id();

  function handleKey(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    box.leave();
  }
</script>

<div class="search" role="search">
  <SuggestInput
    id={searchBoxId}
    icon={Search}
    placeholder="Search photos"
    aria-label="Search"
    aria-invalid={box.mistake ? true : undefined}
    aria-describedby={box.mistake ? noteId : undefined}
    suggestions={box.suggestions}
    bind:value={box.text}
    bind:element={box.element}
    onfocus={() => box.focused()}
    oninput={() => box.typed()}
    onblur={() => box.settle()}
    onkeydown={handleKey}
    onenter={() => box.submit()}
    onpick={({ text, caret }) => box.replace(text, caret)}
  >
    {#snippet trailing()}
      <span class="buttons">
        {#if box.text !== ''}
          <IconButton
            icon={X}
            label="Clear the search"
            size="small"
            onclick={() => box.replace('')}
          />
        {/if}
        <QueryHelp onpick={(field) => box.replace(`${box.text.trim()} ${field}`.trimStart())} />
      </span>
    {/snippet}
  </SuggestInput>
  {#if box.mistake}<MistakeNote id={noteId} text={box.text} mistake={box.mistake} />{/if}
</div>

<style>
  .search {
    position: relative;
    width: 100%;
    min-width: 0;
  }
  .buttons {
    display: flex;
    margin-right: -6px;
  }
</style>
