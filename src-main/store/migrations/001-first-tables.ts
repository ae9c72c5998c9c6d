export const firstTables = `
  CREATE TABLE settings (name TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT, WITHOUT ROWID;

  CREATE TABLE scenarios (key TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT, WITHOUT ROWID;

  CREATE TABLE mappings (
    layout TEXT NOT NULL,
    import_id INTEGER NOT NULL REFERENCES imports,
    json TEXT NOT NULL,
    PRIMARY KEY (layout, import_id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE history (id INTEGER PRIMARY KEY, at TEXT NOT NULL, summary TEXT NOT NULL, undo_backup TEXT) STRICT;

  CREATE TABLE imports (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    files TEXT NOT NULL,
    kinds TEXT NOT NULL,
    summary TEXT NOT NULL,
    undone INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  -- by_hand: a user has worked on it, so it stays when the imports that name it are undone.
  CREATE TABLE set_types (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    key TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    by_hand INTEGER NOT NULL DEFAULT 0,
    specialty TEXT,
    owned INTEGER,
    out_of_service INTEGER,
    minimum INTEGER,
    price REAL,
    life_years REAL,
    upkeep_per_year REAL,
    shortage_cost REAL,
    target REAL,
    days_away INTEGER,
    open_days TEXT,
    can_cover INTEGER REFERENCES set_types ON DELETE SET NULL,
    substitution_cost REAL
  ) STRICT;
  CREATE INDEX set_types_by_cover ON set_types (can_cover);

  CREATE TABLE imported_set_types (
    set_id INTEGER NOT NULL REFERENCES set_types ON DELETE CASCADE,
    import_id INTEGER NOT NULL REFERENCES imports,
    PRIMARY KEY (set_id, import_id)
  ) STRICT, WITHOUT ROWID;

  -- import_id is null for what a field held before any import.
  CREATE TABLE field_layers (
    id INTEGER PRIMARY KEY,
    set_id INTEGER NOT NULL REFERENCES set_types ON DELETE CASCADE,
    field TEXT NOT NULL,
    strand TEXT NOT NULL,
    import_id INTEGER REFERENCES imports,
    value ANY
  ) STRICT;
  CREATE INDEX field_layers_by_set ON field_layers (set_id, field);

  CREATE TABLE daily_counts (
    set_id INTEGER NOT NULL REFERENCES set_types ON DELETE CASCADE,
    book TEXT NOT NULL CHECK (book IN ('use', 'bookings')),
    first_day INTEGER NOT NULL,
    last_day INTEGER NOT NULL,
    total INTEGER NOT NULL,
    series BLOB NOT NULL,
    PRIMARY KEY (set_id, book)
  ) STRICT;

  -- import_id is null for an edit by hand. replaced_days is null for an import that adds.
  CREATE TABLE count_changes (
    id INTEGER PRIMARY KEY,
    book TEXT NOT NULL CHECK (book IN ('use', 'bookings')),
    import_id INTEGER REFERENCES imports,
    replaced_days BLOB
  ) STRICT;

  CREATE TABLE count_differences (
    change_id INTEGER NOT NULL REFERENCES count_changes ON DELETE CASCADE,
    set_id INTEGER NOT NULL REFERENCES set_types ON DELETE CASCADE,
    strand TEXT NOT NULL DEFAULT '',
    series BLOB NOT NULL
  ) STRICT;
  CREATE INDEX count_differences_by_set ON count_differences (set_id, change_id);
  CREATE INDEX count_differences_by_change ON count_differences (change_id);

  -- The latest card of a procedure counts. Earlier ones wait for an undo.
  CREATE TABLE cards (
    id INTEGER PRIMARY KEY,
    key TEXT NOT NULL,
    procedure TEXT NOT NULL,
    import_id INTEGER REFERENCES imports
  ) STRICT;
  CREATE INDEX cards_by_key ON cards (key);

  CREATE TABLE card_lines (
    card_id INTEGER NOT NULL REFERENCES cards ON DELETE CASCADE,
    set_id INTEGER NOT NULL REFERENCES set_types ON DELETE CASCADE,
    quantity INTEGER NOT NULL,
    PRIMARY KEY (card_id, set_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX card_lines_by_set ON card_lines (set_id);

  CREATE TABLE merges (
    from_key TEXT PRIMARY KEY,
    from_name TEXT NOT NULL,
    into_key TEXT NOT NULL,
    into_name TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE dismissed_merges (keys TEXT PRIMARY KEY) STRICT;
`;
