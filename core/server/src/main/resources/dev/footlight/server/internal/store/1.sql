-- A released migration never changes. To change the schema, add the next number.

-- epoch, server, invite, stored (bytes of pictures and frames), and cluster.* on a node
CREATE TABLE meta (key TEXT PRIMARY KEY, value NOT NULL) WITHOUT ROWID;
INSERT INTO meta VALUES ('stored', 0);

CREATE TABLE members (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  name_key TEXT NOT NULL UNIQUE,
  host INTEGER NOT NULL,
  revoked INTEGER NOT NULL DEFAULT 0);

CREATE TABLE tokens (hash TEXT PRIMARY KEY, member INTEGER NOT NULL) WITHOUT ROWID;
CREATE INDEX tokens_of_member ON tokens (member);

-- A private room's key is its members' ids, as in @3:7.
CREATE TABLE rooms (key TEXT PRIMARY KEY, creator INTEGER NOT NULL) WITHOUT ROWID;
INSERT INTO rooms VALUES ('lobby', 0);

CREATE TABLE messages (
  row INTEGER PRIMARY KEY,
  room TEXT NOT NULL,
  seq INTEGER NOT NULL,
  member INTEGER NOT NULL,
  sender TEXT NOT NULL,
  id TEXT NOT NULL,
  kind TEXT NOT NULL,
  at INTEGER NOT NULL,
  text TEXT NOT NULL,
  reply_to INTEGER,
  pin TEXT,
  frame INTEGER,
  point_name TEXT,
  picture TEXT,
  resolved INTEGER NOT NULL DEFAULT 0,
  deleted INTEGER NOT NULL DEFAULT 0,
  UNIQUE (room, seq),
  UNIQUE (room, member, id));
CREATE INDEX replies ON messages (room, reply_to, seq) WHERE reply_to IS NOT NULL;
CREATE INDEX pins ON messages (room, seq) WHERE frame IS NOT NULL;
CREATE INDEX pins_of_frame ON messages (frame) WHERE frame IS NOT NULL;
CREATE INDEX uses_of_picture ON messages (room, picture) WHERE picture IS NOT NULL;

-- The text is already cut into words when it gets here. The rowid is the message's row.
CREATE VIRTUAL TABLE words USING fts5 (text, content = '', tokenize = 'ascii', columnsize = 0);
INSERT INTO words (words, rank) VALUES ('secure-delete', 1);

-- The body is the Frame in MessagePack.
CREATE TABLE frames (
  row INTEGER PRIMARY KEY,
  room TEXT NOT NULL,
  source TEXT NOT NULL,
  position INTEGER NOT NULL,
  digest TEXT NOT NULL,
  name TEXT NOT NULL,
  body BLOB NOT NULL,
  UNIQUE (room, source, position, digest));

CREATE TABLE pictures (
  room TEXT NOT NULL,
  id TEXT NOT NULL,
  type TEXT NOT NULL,
  width INTEGER NOT NULL,
  height INTEGER NOT NULL,
  body BLOB NOT NULL,
  UNIQUE (room, id));

-- Pictures that were added lately, and may still be waiting for their message.
CREATE TABLE uploads (room TEXT, id TEXT, at INTEGER NOT NULL, PRIMARY KEY (room, id)) WITHOUT ROWID;

CREATE TRIGGER frame_added AFTER INSERT ON frames
  BEGIN UPDATE meta SET value = value + length(new.body) WHERE key = 'stored'; END;
CREATE TRIGGER frame_removed AFTER DELETE ON frames
  BEGIN UPDATE meta SET value = value - length(old.body) WHERE key = 'stored'; END;
CREATE TRIGGER picture_added AFTER INSERT ON pictures
  BEGIN UPDATE meta SET value = value + length(new.body) WHERE key = 'stored'; END;
CREATE TRIGGER picture_removed AFTER DELETE ON pictures
  BEGIN UPDATE meta SET value = value - length(old.body) WHERE key = 'stored'; END;
