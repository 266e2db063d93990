import type { Migration } from '../../storage/database.ts';

const history = `
  CREATE TABLE batches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    title TEXT NOT NULL,
    at TEXT NOT NULL,
    -- Part of the name of each of its temporary files.
    token TEXT NOT NULL,
    -- A destination that it adds to the library's folders.
    library_folder TEXT,
    -- 'recording' while its entries are being stored, 'running' until it has been tidied up.
    activity TEXT,
    -- An ExifTool can outlive the process that died, so its folders are swept again after this time.
    sweep_after INTEGER,
    -- Of its latest run: 'forward' or 'back', and when on the clock.
    direction TEXT NOT NULL DEFAULT 'forward',
    tick INTEGER NOT NULL,
    state TEXT NOT NULL DEFAULT 'partial',
    items INTEGER NOT NULL DEFAULT 0,
    failures INTEGER NOT NULL DEFAULT 0,
    row_count INTEGER NOT NULL DEFAULT 0,
    bytes INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX batches_active ON batches (id) WHERE activity IS NOT NULL;
  CREATE INDEX batches_unswept ON batches (sweep_after) WHERE sweep_after IS NOT NULL;

  CREATE TABLE entries (
    batch INTEGER NOT NULL REFERENCES batches ON DELETE CASCADE,
    seq INTEGER NOT NULL,
    kind TEXT NOT NULL,
    listed INTEGER NOT NULL,
    state TEXT NOT NULL,
    phase TEXT,
    tick INTEGER NOT NULL,
    note TEXT,
    problem TEXT,
    work TEXT NOT NULL,
    PRIMARY KEY (batch, seq)
  ) STRICT;
  CREATE INDEX entries_unsettled ON entries (batch, seq) WHERE phase IS NOT NULL;

  -- The deltas. Those of a side make that side of an entry's nth rewrite from the other.
  CREATE TABLE pieces (
    batch INTEGER NOT NULL REFERENCES batches ON DELETE CASCADE,
    seq INTEGER NOT NULL,
    rewrite INTEGER NOT NULL,
    side TEXT NOT NULL,
    position INTEGER NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (batch, seq, rewrite, side, position)
  ) STRICT;

  -- Everything done to a path, undoing included: a move or a write, and the stamp that it left.
  CREATE TABLE trail (
    batch INTEGER NOT NULL REFERENCES batches ON DELETE CASCADE,
    tick INTEGER NOT NULL,
    path TEXT NOT NULL,
    moved_to TEXT,
    size INTEGER NOT NULL,
    mtime_ms REAL NOT NULL
  ) STRICT;
  CREATE INDEX trail_by_path ON trail (path, tick);
  CREATE INDEX trail_by_batch ON trail (batch);

  -- Folders that a batch made (no mode), or emptied and removed.
  CREATE TABLE folders (
    batch INTEGER NOT NULL REFERENCES batches ON DELETE CASCADE,
    path TEXT NOT NULL,
    mode INTEGER,
    uid INTEGER,
    gid INTEGER,
    PRIMARY KEY (batch, path)
  ) STRICT;

  -- Where each library folder lay when the paths above were written.
  CREATE TABLE roots (id INTEGER PRIMARY KEY, path TEXT NOT NULL) STRICT;

  CREATE TABLE clock (tick INTEGER NOT NULL) STRICT;
  INSERT INTO clock VALUES (0);
`;

export const journalFile = 'journal.db';
export const journalMigrations: Migration[] = [history];
