import { Failure } from '../../../../shared/failure.ts';
import { fold } from '../../../../shared/query/folding.ts';
import type { Database } from '../../storage/database.ts';
import { collectionName } from '../collection-name.ts';

export interface AlbumPlace {
  name: string;
  parentId: number | null;
}

export interface AlbumNode extends AlbumPlace {
  id: number;
  path: string;
  children: AlbumNode[];
}

/** Each album, followed by all that lie inside it. */
export function flatten(albums: readonly AlbumNode[]): AlbumNode[] {
  return albums.flatMap((album) => [album, ...flatten(album.children)]);
}

/** The albums' names and nesting. Changes belong inside a transaction. */
export function albumTree(user: Database) {
  const select = user.prepare<[], AlbumPlace & { id: number }>(
    'SELECT id, parent_id AS parentId, name FROM albums',
  );

  function roots(): AlbumNode[] {
    const rows = select.all().sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
    const inside = (parentId: number | null, above: string): AlbumNode[] =>
      rows
        .filter((row) => row.parentId === parentId)
        .map((row) => {
          const path = above + row.name;
          return { ...row, path, children: inside(row.id, `${path}|`) };
        });
    return inside(null, '');
  }

  function find(id: number): AlbumNode {
    const album = flatten(roots()).find((candidate) => candidate.id === id);
    if (!album) throw new Failure('not-found', 'This album no longer exists.');
    return album;
  }

  function checkedName({ name: typed, parentId }: AlbumPlace, ownId?: number): string {
    const name = collectionName(typed);
    if (name.includes('|')) {
      throw new Failure('invalid', 'An album’s name cannot hold "|", which separates its levels.');
    }
    const siblings = parentId === null ? roots() : find(parentId).children;
    const namesake = siblings.find(
      (other) => other.id !== ownId && fold(other.name) === fold(name),
    );
    if (namesake) {
      throw new Failure('invalid', `There is already an album named "${namesake.name}" there.`);
    }
    return name;
  }

  return {
    roots,
    find,
    create(place: AlbumPlace): number {
      const insert = user.prepare('INSERT INTO albums (parent_id, name) VALUES (?, ?)');
      return Number(insert.run(place.parentId, checkedName(place)).lastInsertRowid);
    },
    change(album: AlbumNode, change: Partial<AlbumPlace>): void {
      const place = { ...album, ...change };
      if (flatten([album]).some(({ id }) => id === place.parentId)) {
        throw new Failure('invalid', 'An album cannot go inside itself.');
      }
      user
        .prepare('UPDATE albums SET parent_id = ?, name = ? WHERE id = ?')
        .run(place.parentId, checkedName(place, album.id), album.id);
    },
    delete(id: number): void {
      user.prepare('DELETE FROM albums WHERE id = ?').run(id);
    },
  };
}
