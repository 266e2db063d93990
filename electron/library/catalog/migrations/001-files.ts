export const files = `
  -- Every directory that holds items. An item's files all lie in one, so moving a directory or a
  -- whole library folder changes only these rows.
  CREATE TABLE directories (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL UNIQUE,
    -- The library folder that it lies in.
    folder TEXT NOT NULL,
    online INTEGER NOT NULL DEFAULT 1,
    -- A hash of its listing when its files were last all in step; null when they may not be.
    signature TEXT,
    inode REAL
  ) STRICT;
  CREATE INDEX directories_by_folder ON directories (folder);

  -- What each file said when it was last read.
  CREATE TABLE files (
    id INTEGER PRIMARY KEY,
    directory_id INTEGER NOT NULL REFERENCES directories (id),
    name TEXT NOT NULL,
    -- What the names of files that may belong together have in common.
    family TEXT NOT NULL,
    -- 'vanished' and 'displaced' (another file has its name) last until a scan has looked for the
    -- file elsewhere.
    state TEXT NOT NULL CHECK (state IN ('present', 'vanished', 'displaced', 'missing')),
    size INTEGER NOT NULL,
    mtime_ms REAL NOT NULL,
    ctime_ms REAL NOT NULL,
    -- Null where it does not tell one file from another.
    inode REAL,
    -- Null for a companion whose photo is not there.
    item_id INTEGER,
    preview_key TEXT NOT NULL,
    content_id TEXT,
    -- Either why it could not be read, or its FileRecord as JSON.
    problem TEXT,
    record TEXT
  ) STRICT;
  CREATE UNIQUE INDEX files_by_name ON files (directory_id, name) WHERE state != 'displaced';
  CREATE INDEX files_by_family ON files (directory_id, family);
  CREATE INDEX files_by_content ON files (directory_id, content_id) WHERE content_id IS NOT NULL;
  CREATE INDEX files_by_item ON files (item_id);
  CREATE INDEX files_by_inode ON files (inode) WHERE inode IS NOT NULL;
  CREATE INDEX absent_files_by_name ON files (size, name) WHERE state != 'present';
  CREATE INDEX absent_files_by_time ON files (size, mtime_ms) WHERE state != 'present';
  CREATE INDEX unsettled_files ON files (directory_id) WHERE state IN ('vanished', 'displaced');
  CREATE INDEX unreadable_files ON files (directory_id) WHERE problem IS NOT NULL;

  -- Directories and files that the last scan could not even look at.
  CREATE TABLE obstacles (path TEXT PRIMARY KEY, reason TEXT NOT NULL) STRICT;

  -- Directories inside library folders on which another drive has been seen mounted.
  CREATE TABLE mount_points (path TEXT PRIMARY KEY) STRICT;
`;
