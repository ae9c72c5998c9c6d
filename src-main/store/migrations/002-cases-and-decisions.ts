import { decisionTables } from "./002-decision-tables.ts";

/** The fields that a set type had in format 1, with their columns. */
const firstFields = {
  specialty: "specialty",
  owned: "owned",
  outOfService: "out_of_service",
  minimum: "minimum",
  price: "price",
  lifeYears: "life_years",
  upkeepPerYear: "upkeep_per_year",
  shortageCost: "shortage_cost",
  target: "target",
  daysAway: "days_away",
  openDays: "open_days",
  canCover: "can_cover",
  substitutionCost: "substitution_cost",
};

/** Format 1 kept no layer for a value that was typed in. Now every value has one. */
const typedValues = Object.entries(firstFields).map(
  ([field, column]) => `
    INSERT INTO field_layers (set_id, field, strand, value) SELECT id, '${field}', '', ${column} FROM set_types s
    WHERE ${column} IS NOT NULL AND NOT EXISTS (SELECT 1 FROM field_layers WHERE set_id = s.id AND field = '${field}');`,
);

export const casesAndDecisions = `
  ALTER TABLE set_types ADD COLUMN turnaround TEXT;
  ALTER TABLE set_types ADD COLUMN ownership TEXT;
  ALTER TABLE set_types ADD COLUMN loan_fee REAL;

  -- A merged set type keeps its row and its id. merged_into is the set type that shows it, through any chain of merges.
  ALTER TABLE set_types ADD COLUMN merged_into INTEGER REFERENCES set_types ON DELETE CASCADE;
  CREATE INDEX set_types_by_merge ON set_types (merged_into);

  CREATE VIEW set_type_names AS
    SELECT s.id, coalesce(shown.id, s.id) AS current_id, coalesce(shown.name, s.name) AS name
    FROM set_types s LEFT JOIN set_types shown ON shown.id = s.merged_into;

  -- step orders merges among the layers of fields. place orders the parts of one merge.
  CREATE TABLE set_type_merges (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at TEXT NOT NULL,
    step INTEGER NOT NULL,
    target_id INTEGER NOT NULL REFERENCES set_types ON DELETE CASCADE,
    made_target INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE merged_parts (
    set_id INTEGER PRIMARY KEY REFERENCES set_types ON DELETE CASCADE,
    merge_id INTEGER NOT NULL REFERENCES set_type_merges ON DELETE CASCADE,
    place INTEGER NOT NULL
  ) STRICT;

  -- The set type, shown or merged, that an old name belongs to.
  ALTER TABLE merges ADD COLUMN set_id INTEGER REFERENCES set_types ON DELETE SET NULL;
  UPDATE merges SET set_id = (SELECT id FROM set_types WHERE key = into_key);

  -- since is the day from which an owned count holds. With is_change, value is added to the count before it.
  ALTER TABLE field_layers ADD COLUMN step INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE field_layers ADD COLUMN since TEXT;
  ALTER TABLE field_layers ADD COLUMN is_change INTEGER NOT NULL DEFAULT 0;
  CREATE INDEX dated_layers ON field_layers (set_id) WHERE since IS NOT NULL;
  ${typedValues.join("")}

  -- Imports with one shape wrote to the same places, so a later one stores only what differs.
  ALTER TABLE imports ADD COLUMN counts_from TEXT;
  CREATE TABLE import_shapes (
    part TEXT NOT NULL,
    shape TEXT NOT NULL,
    import_id INTEGER NOT NULL REFERENCES imports,
    PRIMARY KEY (part, shape, import_id)
  ) STRICT, WITHOUT ROWID;

  -- every_set: the change replaces all set types on its days. digest tells it from a change that had its id before.
  ALTER TABLE count_changes ADD COLUMN every_set INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE count_changes ADD COLUMN digest TEXT NOT NULL DEFAULT '';

  -- One day's times and cases, packed. Imports that hold the same day share its row.
  CREATE TABLE record_days (id INTEGER PRIMARY KEY, digest TEXT NOT NULL UNIQUE, records BLOB NOT NULL) STRICT;

  -- days packs each day with its row in record_days. supersedes: these cases replace earlier ones of their procedures.
  -- Without has_detail, the records are only the daily numbers of booked cases that have no card.
  CREATE TABLE kept_records (
    change_id INTEGER PRIMARY KEY REFERENCES count_changes ON DELETE CASCADE,
    supersedes INTEGER NOT NULL,
    has_detail INTEGER NOT NULL,
    digest TEXT NOT NULL,
    days BLOB NOT NULL
  ) STRICT;

  -- A removed card is a version with no lines, laid over the one that can be brought back.
  ALTER TABLE cards ADD COLUMN surgeon TEXT;
  ALTER TABLE cards ADD COLUMN removed INTEGER NOT NULL DEFAULT 0;

  CREATE TABLE held_card_lines (
    card_id INTEGER NOT NULL REFERENCES cards ON DELETE CASCADE,
    set_id INTEGER NOT NULL REFERENCES set_types ON DELETE CASCADE,
    quantity INTEGER NOT NULL,
    hold INTEGER NOT NULL DEFAULT 0,
    opened REAL,
    PRIMARY KEY (card_id, set_id, hold)
  ) STRICT, WITHOUT ROWID;
  INSERT INTO held_card_lines (card_id, set_id, quantity) SELECT * FROM card_lines;
  DROP TABLE card_lines;
  ALTER TABLE held_card_lines RENAME TO card_lines;
  CREATE INDEX card_lines_by_set ON card_lines (set_id);

  -- The set type that a name in a saved scenario meant. It is null once that set type is removed.
  CREATE TABLE scenario_sets (
    scenario TEXT NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    key TEXT NOT NULL,
    set_id INTEGER REFERENCES set_types ON DELETE SET NULL,
    PRIMARY KEY (scenario, key)
  ) STRICT, WITHOUT ROWID;
  ${decisionTables}
`;
