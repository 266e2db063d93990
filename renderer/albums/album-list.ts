import type { Album } from '../../shared/api/collections.ts';

/** Each album, followed by all that lie inside it. */
export function allAlbums(albums: readonly Album[]): Album[] {
  return albums.flatMap((album) => [album, ...allAlbums(album.children)]);
}

export function albumLabel({ path }: Album): string {
  return path.replaceAll('|', ' › ');
}
