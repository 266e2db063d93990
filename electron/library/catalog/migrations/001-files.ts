export const files = `
  -- Every directory that holds items. An item's files all lie in one, so moving a directory or a
  -- whole library folder changes only these rows.
  CREATE TABLE directories (
    id INTEGER PRIMARY KEY,
    path TEXT NOT NULL UNIQUE,
    -- The library folder that it lies in.
    folder TEXT NOT NULL,
    online INTEGER NOT NULL DEFAULT 1
  ) STRICT;
`;
