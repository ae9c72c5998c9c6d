import type { DayNumber } from "../../../src-shared/days.ts";
import type { Task } from "../../../src-shared/task.ts";
import { textOf, type Cell, type Row } from "../cells/cell.ts";
import { monthOf, type Calendar } from "../values/date-spellings.ts";
import type { DateReader } from "../values/dates.ts";
import type { NumberReader } from "../values/numbers.ts";
import type { Problem } from "../values/problem.ts";
import { plainWords } from "../values/words.ts";
import type { Layout } from "./layout.ts";
import type { Target } from "./targets.ts";

/** What the reader of each shape works with, for one sheet. */
export interface SheetReading {
  layout: Layout;
  task: Task;
  notices: Set<string>;
  datesIn: (calendar: Calendar) => DateReader;
  readCount: NumberReader;
  readTarget: (cell: Cell) => Target | Problem;
}

/** Reads a row's date, from one column or from columns of year, month and day. */
export function rowDateReader({ layout, datesIn }: SheetReading): (cells: Row, cell: Cell) => DayNumber | Problem {
  const { month, year, table } = layout;
  const readDate = datesIn(table.calendar);
  if (!month) return (_, cell) => readDate(cell);
  return (cells, cell) => {
    const day = typeof cell === "object" ? "" : textOf(cell).trim();
    if (day.length === 0 || day.length > 2) return readDate(cell);
    const monthText = textOf(cells[month.index]).trim();
    const yearText = year ? textOf(cells[year.index]).trim() : (table.calendar.year ?? "");
    return readDate(`${yearText}-${monthOf(plainWords(monthText)) ?? monthText}-${day}`.replace(/^(?=\d\d-)/, "20"));
  };
}
