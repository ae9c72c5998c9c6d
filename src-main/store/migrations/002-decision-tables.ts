export const decisionTables = `
  -- plan and baseline are JSON, deflated. They never change, so an approved plan prints as it was.
  CREATE TABLE approvals (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    date TEXT NOT NULL,
    note TEXT NOT NULL,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    plan BLOB NOT NULL,
    baseline BLOB NOT NULL
  ) STRICT;

  -- Ties a name in an approved plan to its set type, which may since have been renamed or merged.
  CREATE TABLE approval_sets (
    approval_id INTEGER NOT NULL REFERENCES approvals,
    name TEXT NOT NULL,
    set_id INTEGER NOT NULL REFERENCES set_types ON DELETE CASCADE,
    PRIMARY KEY (approval_id, name)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX approval_sets_by_set ON approval_sets (set_id);

  -- name is what the set type was called when ordered, and is shown once it has been removed.
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    set_id INTEGER REFERENCES set_types ON DELETE SET NULL,
    name TEXT NOT NULL,
    quantity INTEGER NOT NULL CHECK (quantity > 0),
    ordered TEXT NOT NULL,
    expected TEXT,
    received TEXT,
    cancelled INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX orders_by_set ON orders (set_id);
`;
