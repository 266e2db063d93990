<script lang="ts">
  import BookImage from '@lucide/svelte/icons/book-image';
  import type { Album } from '../../shared/api/collections.ts';
  import { hasTerm, toggleTerm } from '../../shared/query/terms.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import type { TreeNode } from '../sidebar/tree-rows.ts';
  import Tree from '../sidebar/Tree.svelte';
  import { separated, type MenuEntry } from '../ui/menu-entry.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import {
    addToAlbum,
    createAlbum,
    deleteAlbum,
    moveAlbum,
    removeFromAlbum,
    renameAlbum,
  } from './album-actions.ts';
  import { albumLabel, allAlbums } from './album-list.ts';

  interface AlbumNode extends TreeNode<AlbumNode> {
    album: Album;
  }

  const app = getApp();
  // A change to an album is announced as a change of items too.
  const albums = new Remote(() => call('albums.list', {}), ['items']);

  function nodeOf(album: Album): AlbumNode {
    const { id, name, count, children } = album;
    return {
      key: String(id),
      label: name,
      count,
      icon: BookImage,
      album,
      children: children.map(nodeOf),
    };
  }

  function show({ album: { term } }: AlbumNode, adding: boolean) {
    app.query = adding || app.query.trim() === term ? toggleTerm(app.query, term) : term;
  }

  const entry = (label: string, work: () => Promise<unknown>) => ({
    label,
    run: () => app.attempt(work),
  });

  function destinations(album: Album): MenuEntry[] {
    const own = allAlbums([album]);
    const others = allAlbums(albums.value ?? []).filter(
      (other) => !own.includes(other) && !other.children.includes(album),
    );
    return separated(
      album.path === album.name ? [] : [entry('Top level', () => moveAlbum(app, album, null))],
      others.map((other) => entry(albumLabel(other), () => moveAlbum(app, album, other))),
    );
  }

  function menuOf({ album }: AlbumNode): MenuEntry[] {
    const { value: selection, count } = app.selection;
    const disabled = count === 0;
    const entries = destinations(album);
    return [
      {
        ...entry('Add selected photos', () => addToAlbum(app, album, selection)),
        disabled,
      },
      {
        ...entry('Remove selected photos', () => removeFromAlbum(app, album, selection)),
        disabled,
      },
      'separator',
      entry('New album inside…', () => createAlbum(app, album)),
      entry('Rename…', () => renameAlbum(app, album)),
      { label: 'Move to', entries, disabled: entries.length === 0 },
      'separator',
      { ...entry('Delete…', () => deleteAlbum(app, album)), danger: true },
    ];
  }
</script>

{#if albums.failure}
  <p class="kit-hint" role="alert">{albums.failure.message}</p>
{:else if albums.value?.length === 0}
  <p class="kit-hint">Select photos and press B.</p>
{:else if albums.value}
  <Tree
    label="Albums"
    nodes={albums.value.map(nodeOf)}
    unfolded={Infinity}
    isActive={({ album }) => hasTerm(app.query, album.term)}
    onactivate={show}
    {menuOf}
    onphotos={({ album }, photos) => app.attempt(() => addToAlbum(app, album, photos))}
    onnest={(node, parent) => app.attempt(() => moveAlbum(app, node.album, parent.album))}
  />
{/if}
