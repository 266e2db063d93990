import type { Album } from '../../shared/api/collections.ts';
import { hasTerm, removeTerm, withAlbumMoved } from '../../shared/query/terms.ts';
import type { Selection } from '../../shared/selection.ts';
import { counted } from '../../shared/wording.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import { allAlbums } from './album-list.ts';
import { askName } from './name-question.ts';

/** An album that does not exist yet has only its name. */
export type AlbumChoice = Album | { id: null; name: string };

export function createAlbum(app: AppState, parent: Album | null = null): Promise<void> {
  const title = parent ? `New album in “${parent.name}”` : 'New album';
  return askName(app, { title, action: 'Create' }, (name) =>
    call('albums.create', { name, parentId: parent?.id ?? null }),
  );
}

/** Keeps an album on show when its path changes. */
async function follow(app: AppState, { id, path }: Album): Promise<void> {
  const now = allAlbums(await call('albums.list', {})).find((album) => album.id === id);
  if (now) app.query = withAlbumMoved(app.query, path, now.path);
}

export function renameAlbum(app: AppState, album: Album): Promise<void> {
  const question = { title: 'Rename album', action: 'Rename', value: album.name };
  return askName(app, question, async (name) => {
    await call('albums.rename', { id: album.id, name });
    await follow(app, album);
  });
}

export async function moveAlbum(app: AppState, album: Album, parent: Album | null): Promise<void> {
  await call('albums.move', { id: album.id, parentId: parent?.id ?? null });
  await follow(app, album);
}

export async function deleteAlbum(app: AppState, album: Album): Promise<void> {
  const inside = allAlbums(album.children);
  const what = inside.length > 0 ? `It and the ${counted(inside.length, 'album')} inside it` : 'It';
  const confirmed = await app.confirm({
    title: `Delete the album “${album.name}”?`,
    text: `${what} cannot be brought back. The photos stay in the library, untouched.`,
    action: 'Delete album',
    danger: true,
  });
  if (!confirmed) return;
  await call('albums.delete', { id: album.id });
  const shown = [album, ...inside].filter(({ term }) => hasTerm(app.query, term));
  for (const { term } of shown) app.query = removeTerm(app.query, term);
}

export async function addToAlbum(app: AppState, album: AlbumChoice, selection: Selection) {
  const { name } = album;
  const id = album.id ?? (await call('albums.create', { name, parentId: null }));
  const added = await call('albums.add', { id, selection });
  app.toasts.show(
    added > 0 ? `Added ${counted(added, 'photo')} to “${name}”` : `Already in “${name}”`,
  );
}

/** Offers Undo where adding the same photos back restores the album; else it asks first. */
export async function removeFromAlbum(app: AppState, album: Album, selection: Selection) {
  const { id, name, term, children } = album;
  const isReversible = 'ids' in selection && children.length === 0;
  const ids = isReversible ? await call('browse.among', { query: term, ids: selection.ids }) : null;
  const confirmation = {
    title: `Remove the selected photos from “${name}”?`,
    text: `${children.length > 0 ? 'They leave the albums inside it too. ' : ''}They stay in the library, untouched.`,
    action: 'Remove from album',
  };
  if (!ids && !(await app.confirm(confirmation))) return;
  const removed = await call('albums.remove', { id, selection });
  if (removed === 0) return void app.toasts.show(`None of them is in “${name}”`);
  const restore = ids && (() => call('albums.add', { id, selection: { ids } }));
  app.toasts.show({
    text: `Removed ${counted(removed, 'photo')} from “${name}”`,
    actions: restore ? [{ label: 'Undo', run: () => app.attempt(restore) }] : [],
  });
}
