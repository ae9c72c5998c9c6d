import { toDayNumber, type Day } from "../../../src-shared/days.ts";
import { leftOut } from "../table/fate.ts";
import type { Walker } from "../table/ledger.ts";
import { Problem } from "../values/problem.ts";
import type { SheetReading } from "./sheet-reading.ts";

/** Walks a sheet of any shape without its use after `lastDate`, such as the coming cases at the end of an export. */
export function walkerUpTo(lastDate: Day, walkerOf: (reading: SheetReading) => Walker, reading: SheetReading): Walker {
  const lastDay = toDayNumber(lastDate);
  let row = { kept: 0, late: 0 };
  const walker = walkerOf({
    ...reading,
    readTarget(cell) {
      const target = reading.readTarget(cell);
      if (target instanceof Problem) return target;
      return {
        ...target,
        add(day, count) {
          row[day > lastDay ? "late" : "kept"]++;
          if (day <= lastDay) target.add(day, count);
        },
      };
    },
  });
  return {
    ...walker,
    visit(cells, followsBlank) {
      row = { kept: 0, late: 0 };
      const fate = walker.visit(cells, followsBlank);
      if (row.late === 0) return fate;
      if (row.kept === 0) return leftOut(`dated after ${lastDate}`);
      reading.notices.add(`The counts of the days after ${lastDate} were left out.`);
      return fate;
    },
  };
}
