export const items = `
  -- An item lives in its JSON columns; the others are there to be indexed.
  CREATE TABLE items (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    directory_id INTEGER NOT NULL REFERENCES directories (id),
    -- The catalogue's revision when the item was last saved.
    revision INTEGER NOT NULL,
    added INTEGER NOT NULL,
    status TEXT NOT NULL,
    preview_key TEXT NOT NULL,
    taken TEXT NOT NULL,
    folded_name TEXT NOT NULL,
    sort_name TEXT NOT NULL,
    -- Of all its files.
    size INTEGER NOT NULL,
    lat REAL,
    lon REAL,
    -- Names, not paths: the directory may move.
    files TEXT NOT NULL,
    place TEXT,
    -- Only the fields that are not blank.
    shot TEXT NOT NULL
  ) STRICT;
  CREATE INDEX items_by_date ON items (taken, sort_name);
  CREATE INDEX items_by_name ON items (folded_name);
  CREATE INDEX items_by_sort_name ON items (sort_name);
  CREATE INDEX items_by_size ON items (size);
  CREATE INDEX items_by_position ON items (lat, lon) WHERE lat IS NOT NULL;
  CREATE INDEX items_by_directory ON items (directory_id);
  CREATE INDEX items_by_revision ON items (revision);

  -- Which items have each value of each attribute, as blocks of packed 32-bit ids in rising order.
  -- With a row for each item, a common keyword would cost a million steps to read.
  CREATE TABLE postings (
    attribute TEXT NOT NULL,
    value TEXT NOT NULL,
    -- A block holds the ids from here up to the next block's.
    lowest INTEGER NOT NULL,
    ids BLOB NOT NULL,
    PRIMARY KEY (attribute, value, lowest)
  ) STRICT, WITHOUT ROWID;

  -- Words arrive folded and spaced, so the tokenizer has only to split them.
  CREATE VIRTUAL TABLE item_words USING fts5 (
    title, caption, other, content = '', contentless_delete = 1, tokenize = 'ascii'
  );

  CREATE TABLE duplicate_items (item_id INTEGER PRIMARY KEY) STRICT;

  CREATE TABLE catalog_state (
    -- Tells this catalogue from a rebuilt one, whose item ids mean other photos.
    identity TEXT NOT NULL,
    -- Rises with every change to items or directories.
    revision INTEGER NOT NULL,
    -- The revision at which a directory last moved.
    moved INTEGER NOT NULL
  ) STRICT;
  INSERT INTO catalog_state VALUES (hex(randomblob(16)), 0, 0);

  CREATE TRIGGER directory_changed AFTER UPDATE OF path, folder, online ON directories
  WHEN old.path != new.path OR old.folder != new.folder OR old.online != new.online BEGIN
    UPDATE catalog_state
    SET revision = revision + 1, moved = iif(old.path = new.path, moved, revision + 1);
  END;
`;
