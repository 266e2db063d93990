export const checksums = `
  -- What each file held at a size and modification time. A scan could not make this again.
  CREATE TABLE checksums (
    id INTEGER PRIMARY KEY,
    path TEXT NOT NULL,
    -- Names the file wherever it moves, for as long as the catalogue lasts.
    identity TEXT NOT NULL,
    size INTEGER NOT NULL,
    mtime_ms REAL NOT NULL,
    sha256 TEXT NOT NULL,
    -- ISO 8601, in UTC.
    recorded TEXT NOT NULL,
    -- The file was seen to hold something else.
    changed INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX checksums_by_path ON checksums (path);
  CREATE INDEX checksums_by_identity ON checksums (identity);
  CREATE INDEX checksums_by_stamp ON checksums (size, mtime_ms);
  CREATE INDEX changed_checksums ON checksums (path) WHERE changed;

  CREATE TABLE verifications (finished TEXT NOT NULL, files INTEGER NOT NULL) STRICT;

  -- Look-alikes that the user has said are different photos, by their preview keys, lesser first.
  CREATE TABLE distinct_photos (
    one TEXT NOT NULL,
    other TEXT NOT NULL,
    PRIMARY KEY (one, other)
  ) STRICT, WITHOUT ROWID;
`;
