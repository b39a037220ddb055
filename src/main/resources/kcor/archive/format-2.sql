CREATE TABLE looks (
  seq INTEGER PRIMARY KEY,
  run TEXT NOT NULL UNIQUE,
  kind TEXT NOT NULL
) STRICT;

CREATE TABLE parts (
  seq INTEGER NOT NULL,
  fingerprint TEXT NOT NULL,
  label TEXT NOT NULL,
  PRIMARY KEY (seq, fingerprint)
) STRICT;
CREATE INDEX parts_by_value ON parts (fingerprint);

CREATE TABLE link_names (
  seq INTEGER PRIMARY KEY,
  name TEXT NOT NULL
) STRICT;
