import BookImage from '@lucide/svelte/icons/book-image';
import BookMinus from '@lucide/svelte/icons/book-minus';
import BookPlus from '@lucide/svelte/icons/book-plus';
import type { Album } from '../../shared/api/collections.ts';
import { hasTerm } from '../../shared/query/terms.ts';
import { counted } from '../../shared/wording.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import { hasSelection, type Command } from '../app/command.ts';
import { addToAlbum, createAlbum, removeFromAlbum, type AlbumChoice } from './album-actions.ts';
import { allAlbums } from './album-list.ts';
import AlbumPicker from './AlbumPicker.svelte';

interface Question {
  title: string;
  albums: Album[];
  creating: boolean;
}

const pick = (app: AppState, question: Question) =>
  app.sheets.ask<AlbumChoice, Question>(AlbumPicker, question);

async function addSelection(app: AppState): Promise<void> {
  const { value: selection, count } = app.selection;
  const albums = allAlbums(await app.sheets.preparing(call('albums.list', {})));
  const title = `Add ${counted(count, 'photo')} to an album`;
  const choice = await pick(app, { title, albums, creating: true });
  if (choice) await addToAlbum(app, choice, selection);
}

/** From the album on show; where none is, from the one that the user picks. */
async function removeSelection(app: AppState): Promise<void> {
  const selection = app.selection.value;
  const albums = allAlbums(await app.sheets.preparing(call('albums.holding', { selection })));
  if (albums.length === 0) return void app.toasts.show('The selected photos are in no album');
  const [shown, another] = albums.filter(({ term }) => hasTerm(app.query, term));
  const question = { title: 'Remove from an album', albums, creating: false };
  const choice = shown && !another ? shown : await pick(app, question);
  if (choice && choice.id !== null) await removeFromAlbum(app, choice, selection);
}

export const commands: Command[] = [
  {
    id: 'albums.create',
    title: 'New album…',
    group: 'File',
    icon: BookImage,
    run: (app) => createAlbum(app),
  },
  {
    id: 'albums.add',
    title: 'Add to album…',
    group: 'Photo',
    icon: BookPlus,
    keys: ['B'],
    contextMenu: true,
    enabled: hasSelection,
    run: addSelection,
  },
  {
    id: 'albums.remove',
    title: 'Remove from album…',
    group: 'Photo',
    icon: BookMinus,
    keys: ['Shift+B'],
    contextMenu: true,
    enabled: hasSelection,
    run: removeSelection,
  },
];
