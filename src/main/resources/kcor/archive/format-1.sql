CREATE TABLE entries (
  seq INTEGER PRIMARY KEY,
  kind TEXT NOT NULL,
  recorded_at TEXT NOT NULL,
  hash TEXT NOT NULL UNIQUE
) STRICT;

CREATE TABLE head (
  seq INTEGER PRIMARY KEY,
  hash TEXT NOT NULL
) STRICT;

CREATE TABLE files (
  sha256 TEXT PRIMARY KEY,
  bytes BLOB NOT NULL
) STRICT;

CREATE TABLE registrations (
  seq INTEGER PRIMARY KEY,
  original INTEGER NOT NULL,
  amends TEXT,
  reason TEXT,
  protocol_sha256 TEXT NOT NULL,
  file_name TEXT NOT NULL,
  title TEXT NOT NULL,
  authors TEXT NOT NULL,
  search_text TEXT NOT NULL
) STRICT;
CREATE INDEX registrations_by_original ON registrations (original);
CREATE INDEX registrations_by_protocol ON registrations (protocol_sha256);

CREATE TABLE timestamps (
  seq INTEGER PRIMARY KEY,
  authority TEXT NOT NULL,
  signer TEXT NOT NULL,
  certificate_sha256 TEXT NOT NULL,
  stamped_at TEXT NOT NULL,
  token_sha256 TEXT NOT NULL
) STRICT;

CREATE TABLE withdrawals (
  seq INTEGER PRIMARY KEY,
  registration TEXT NOT NULL UNIQUE,
  reason TEXT NOT NULL
) STRICT;

CREATE TABLE runs (
  seq INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  registration TEXT,
  protocol_sha256 TEXT NOT NULL,
  file_name TEXT NOT NULL,
  title TEXT NOT NULL,
  queued INTEGER NOT NULL,
  search_text TEXT NOT NULL
) STRICT;
CREATE INDEX runs_by_registration ON runs (registration);
CREATE INDEX runs_by_protocol ON runs (protocol_sha256);

CREATE TABLE sightings (
  seq INTEGER NOT NULL,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  PRIMARY KEY (seq, position)
) STRICT;

CREATE TABLE fingerprints (
  seq INTEGER NOT NULL,
  fingerprint TEXT NOT NULL,
  run TEXT NOT NULL,
  PRIMARY KEY (seq, fingerprint)
) STRICT;
CREATE INDEX fingerprints_by_value ON fingerprints (fingerprint);
CREATE INDEX fingerprints_by_run ON fingerprints (run);

CREATE TABLE outcomes (
  seq INTEGER PRIMARY KEY,
  run TEXT NOT NULL UNIQUE,
  status TEXT NOT NULL,
  error TEXT
) STRICT;

CREATE TABLE outputs (
  seq INTEGER NOT NULL,
  name TEXT NOT NULL,
  run TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  PRIMARY KEY (seq, name),
  UNIQUE (run, name)
) STRICT;

CREATE TABLE links (
  seq INTEGER PRIMARY KEY,
  run TEXT NOT NULL,
  token_sha256 TEXT NOT NULL UNIQUE,
  anonymous INTEGER NOT NULL
) STRICT;
CREATE INDEX links_by_run ON links (run);

CREATE TABLE revocations (
  seq INTEGER PRIMARY KEY,
  link TEXT NOT NULL UNIQUE
) STRICT;
