export const collections = `
  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  -- Things that the user names and keeps: saved searches, metadata presets, name templates.
  CREATE TABLE saved (
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (kind, name)
  ) STRICT;

  CREATE TABLE albums (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    parent_id INTEGER REFERENCES albums (id) ON DELETE CASCADE,
    name TEXT NOT NULL
  ) STRICT;

  -- A photo that is in some album, with enough about it to know it again under another item id.
  CREATE TABLE album_photos (
    id INTEGER PRIMARY KEY,
    -- In the catalogue that album_state names; null until it is found there.
    item_id INTEGER,
    path TEXT NOT NULL,
    -- Where it lay before it was recognised somewhere else, in case that was only a copy.
    former_path TEXT,
    taken TEXT NOT NULL,
    -- Of the file at path.
    size INTEGER NOT NULL,
    camera TEXT,
    pixels INTEGER
  ) STRICT;
  CREATE INDEX album_photos_by_item ON album_photos (item_id);
  CREATE INDEX album_photos_by_path ON album_photos (path);
  CREATE INDEX album_photos_by_former_path ON album_photos (former_path);
  CREATE INDEX album_photos_by_date ON album_photos (taken);

  CREATE TABLE album_entries (
    album_id INTEGER NOT NULL REFERENCES albums (id) ON DELETE CASCADE,
    photo_id INTEGER NOT NULL REFERENCES album_photos (id),
    PRIMARY KEY (album_id, photo_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX album_entries_by_photo ON album_entries (photo_id);

  -- The catalogue, and the revision of it, that album_photos agrees with.
  CREATE TABLE album_state (identity TEXT NOT NULL, revision INTEGER NOT NULL) STRICT;
  INSERT INTO album_state VALUES ('', 0);
`;
