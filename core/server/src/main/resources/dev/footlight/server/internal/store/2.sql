-- The path of a pin's frame. Not in frames, where reading it would mean reading past the image.
ALTER TABLE messages ADD COLUMN frame_path TEXT;

-- place counts a room's steps, and number a source's. size is the moves and indices in body, which is JSON.
-- A step that is carried to another source is a new row with the same sender and id.
CREATE TABLE steps (
  room TEXT NOT NULL,
  place INTEGER NOT NULL,
  source TEXT NOT NULL,
  number INTEGER NOT NULL,
  sender TEXT NOT NULL,
  id TEXT NOT NULL,
  kind TEXT NOT NULL,
  at INTEGER NOT NULL,
  size INTEGER NOT NULL,
  body TEXT NOT NULL,
  UNIQUE (room, place),
  UNIQUE (room, source, number));
CREATE INDEX steps_by_id ON steps (room, sender, id, place);

-- Where a pin is shown, once it has followed its image to another source.
CREATE TABLE moved_pins (
  room TEXT NOT NULL,
  seq INTEGER NOT NULL,
  source TEXT NOT NULL,
  position INTEGER NOT NULL,
  PRIMARY KEY (room, seq)) WITHOUT ROWID;

-- The search index's words, in order. It is a view of the index, and stores nothing.
CREATE VIRTUAL TABLE indexed_words USING fts5vocab (words, instance);

-- New in meta: words (the rules that cut the index's words) and restored (the hash of a backup's invite).
