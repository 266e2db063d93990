export const previews = `
  -- Items that cannot be drawn, or only in part. A row holds while the item keeps that preview key.
  CREATE TABLE draw_problems (
    item_id INTEGER PRIMARY KEY,
    preview_key TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('content', 'no-ffmpeg', 'stopped', 'partial')),
    reason TEXT NOT NULL
  ) STRICT;
`;
