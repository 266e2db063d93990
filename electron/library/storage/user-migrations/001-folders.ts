export const folders = `
  CREATE TABLE folders (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL UNIQUE,
    -- Whether it could be reached when it was last looked for.
    online INTEGER NOT NULL DEFAULT 1
  ) STRICT;
`;
