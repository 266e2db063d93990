export const previews = `
  -- Items that cannot be drawn, or only in part. A row holds while the item keeps that preview key.
  CREATE TABLE draw_problems (
    item_id INTEGER PRIMARY KEY,
    preview_key TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('content', 'no-ffmpeg', 'stopped', 'partial')),
    reason TEXT NOT NULL
  ) STRICT;

  -- Perceptual hashes, as displayed and as stored. They hold while the thumbnail has that key.
  CREATE TABLE fingerprints (item_id INTEGER PRIMARY KEY, key TEXT NOT NULL, bits BLOB NOT NULL) STRICT;

  -- Hashes of an item's main file, or of its image data. They hold while the file has that stamp.
  CREATE TABLE digests (
    item_id INTEGER NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('file', 'image')),
    stamp TEXT NOT NULL,
    digest TEXT,
    PRIMARY KEY (item_id, kind)
  ) STRICT, WITHOUT ROWID;

  -- What the last search found. Items alike in one way share that class, and every wider one.
  CREATE TABLE likenesses (
    item_id INTEGER PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
    file_class INTEGER NOT NULL,
    image_class INTEGER NOT NULL,
    look_class INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX likenesses_by_file ON likenesses (file_class);
  CREATE INDEX likenesses_by_image ON likenesses (image_class, file_class);
  CREATE INDEX likenesses_by_look ON likenesses (look_class, image_class);

  CREATE TABLE duplicate_search (finished TEXT NOT NULL) STRICT;
`;
