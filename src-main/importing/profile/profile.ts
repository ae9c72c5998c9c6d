import type { DayNumber } from "../../../src-shared/days.ts";
import type { Task } from "../../../src-shared/task.ts";
import { isBlank, type Cell, type Row, type Sheet } from "../cells/cell.ts";
import { dayPart } from "../values/dates.ts";

/** The rows are sampled in runs, as much of what they show lies in their order. */
const RUN_ROWS = 128;
const MOST_RUNS = 16;
const MOST_SAMPLED_CELLS = 400_000;
/** Shared among a sheet's columns. */
const MOST_VALUES = 300_000;
const VALUES_PER_COLUMN = { least: 1000, most: 30_000 };

/** What a cell is counted under. A time stamp goes by its day. */
export type Value = string | number;

export interface ColumnProfile {
  filled: number;
  /** How often each value occurs. Past a cap, only short words are added, such as a first "VOID". */
  counts: Map<Value, { times: number }>;
  /** The days of the cells that a workbook stores as dates. */
  dateCells: Set<DayNumber>;
}

/** What one pass over a whole sheet shows. It guesses nothing, not even where the headings are. */
export interface Profile {
  sheet: Sheet;
  /** Has gaps where a column is empty. */
  columns: (ColumnProfile | undefined)[];
  /** Every row that holds something or, of a long sheet, runs of them from its first row to its last. */
  sample: { row: number; cells: Row }[];
}

export const valueOf = (cell: NonNullable<Cell>): Value =>
  typeof cell === "string" ? dayPart(cell) : typeof cell === "object" ? cell.text : cell;

/** Keeps every run while there are few, then every second, every fourth and so on, and always the last. */
function sampler(runRows: number) {
  let runs: { number: number; rows: Profile["sample"] }[] = [];
  let [seen, stride] = [0, 1];
  return {
    add(row: number, cells: Row): void {
      if (seen++ % runRows === 0) {
        if (runs.length >= MOST_RUNS) stride *= 2;
        runs = [...runs.filter(({ number }) => number % stride === 0), { number: (seen - 1) / runRows, rows: [] }];
      }
      runs[runs.length - 1].rows.push({ row, cells });
    },
    rows: () => runs.flatMap(({ rows }) => rows),
  };
}

function profile(sheet: Sheet, task: Task): Profile {
  const width = Math.max(1, ...sheet.head.map(({ length }) => length));
  const cap = Math.min(Math.max(MOST_VALUES / width, VALUES_PER_COLUMN.least), VALUES_PER_COLUMN.most);
  const sample = sampler(Math.min(RUN_ROWS, Math.ceil(MOST_SAMPLED_CELLS / MOST_RUNS / width) + 8));
  const columns: Profile["columns"] = [];

  /** Gives the count that the cell belongs to, if it has one. */
  function note({ counts, dateCells }: ColumnProfile, cell: NonNullable<Cell>): { times: number } | undefined {
    if (typeof cell === "object" && cell.kind === "fault") return undefined;
    if (typeof cell === "object" && cell.kind === "date") dateCells.add(cell.day);
    const value = valueOf(cell);
    let known = counts.get(value);
    if (
      !known &&
      (counts.size < cap || (counts.size < 2 * cap && typeof value === "string" && /^\D{1,20}$/.test(value)))
    ) {
      // A field is a view into a long piece of the file, which a copy lets go.
      counts.set(
        typeof value === "string" && value.length > 12 ? structuredClone(value) : value,
        (known = { times: 0 }),
      );
    }
    return known;
  }

  // Most cells repeat the one above them, and need no second look.
  const above: { cell: Cell; known?: { times: number } }[] = [];
  sheet.eachRow((cells, row) => {
    let isFilled = false;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (cell === undefined || isBlank(cell)) continue;
      const column = (columns[index] ??= { filled: 0, counts: new Map(), dateCells: new Set() });
      const last = (above[index] ??= { cell: undefined });
      if (cell !== last.cell) last.known = note(column, (last.cell = cell));
      if (last.known) last.known.times++;
      column.filled++;
      isFilled = true;
    }
    if (isFilled) sample.add(row, cells);
    return true;
  }, task);
  return { sheet, columns, sample: sample.rows() };
}

const profiles = new WeakMap<Sheet, Profile>();

/** A file is read again at each correction, and its profile stays the same. */
export function profileOf(sheet: Sheet, task: Task): Profile {
  const known = profiles.get(sheet) ?? profile(sheet, task);
  profiles.set(sheet, known);
  return known;
}
