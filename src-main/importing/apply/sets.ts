import { describeWeekdays, parseWeekdays } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import { parseClock } from "../../../src-shared/minutes.ts";
import { ownership, setType, setTypeLabels, type SetTypeChange } from "../../../src-shared/model/set-type.ts";
import type { TimedTurnaround } from "../../../src-shared/model/turnaround.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sum } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { fractionOf, isPercentage } from "../values/numbers.ts";
import { isNot, Problem } from "../values/problem.ts";
import { minutesIn } from "../values/times.ts";
import { setFields, type ListRole } from "../vocabulary/headings.ts";
import { ownerships } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";
import { badCell, badRow, leftOut, reasons, shown, wasRead, type Fate } from "./fate.ts";
import { listAsides } from "./lists.ts";
import { Source } from "./source.ts";
import { rowJudge } from "./statuses.ts";
import { Spellings, tooManySetTypes } from "./uses.ts";

type Value = SetTypeChange[ListRole];

const isUnknown = (cell: Cell) =>
  isBlank(cell) || /^\s*([-–—?]|n\/?a|null|unknown|tbd|\p{Sc}\s*-)\s*$/iu.test(textOf(cell));

/** 4, "4 h", 4:30, "measured", or runs such as "11:00+6, 17:30+13". */
function turnaroundIn(cell: Cell, source: Source): TimedTurnaround | Problem {
  const text = textOf(cell).trim();
  if (/^measured$/i.test(text)) return { kind: "measured" };
  if (text.includes("+")) {
    const runs = text.split(/[,;]\s*(?=\d+:)/).map((run) => run.split("+"));
    return {
      kind: "runs",
      runs: runs.map(([leaves, hours = "-"]) => ({
        leaves: parseClock(leaves) ?? NaN,
        hours: Number(hours.replace(",", ".")),
      })),
    };
  }
  const [number, minutes] = [source.readNumber(cell), minutesIn(cell, "hours")];
  if (typeof number === "number" && !/[a-z%]/i.test(text)) return { kind: "hours", hours: number };
  return minutes === null ? isNot(cell, "a number of hours") : { kind: "hours", hours: minutes / 60 };
}

function readValue(field: ListRole, cell: Cell, source: Source): Value | Problem {
  if (field === "specialty" || field === "canCover") {
    return isBlank(cell) || /^\s*([-–—]|n\/a|null)\s*$/i.test(textOf(cell)) ? null : source.readName(cell);
  }
  if (isUnknown(cell)) return null;
  if (field === "openDays") return parseWeekdays(textOf(cell)) ?? isNot(cell, "a list of weekdays such as Mon-Fri");
  if (field === "ownership") {
    const kind = ownership.options.find((each) => ownerships[each].test(plainWords(textOf(cell))));
    return kind ?? isNot(cell, "owned, consigned or loaner");
  }
  if (field === "turnaround") return turnaroundIn(cell, source);
  const number = source.readNumber(cell);
  if (number instanceof Problem) return number;
  if (field === "target") return number > 1 && !isPercentage(cell) ? fractionOf(number) : number;
  return isPercentage(cell) ? isNot(cell, "a plain number") : number;
}

function checked(field: ListRole, value: Value | Problem): Value | Problem {
  if (value instanceof Problem || value === null) return value;
  const result = setType.shape[field].safeParse(value);
  return result.success ? result.data : new Problem(result.error.issues[0].message);
}

function describe(field: ListRole, value: Value): string | number {
  if (Array.isArray(value)) return describeWeekdays(value);
  if (value && typeof value === "object") return value.kind === "hours" ? value.hours : value.kind;
  return field === "target" && typeof value === "number" ? `${Number((100 * value).toFixed(8))}%` : (value ?? "");
}

/** A set type with one more of its copies. Its price is their mean, and anything else is what the first that says it says. */
function withCopy(earlier: SetTypeChange | undefined, copy: SetTypeChange, prices: number[]): SetTypeChange {
  const known = Object.entries<unknown>(earlier ?? {}).filter(([, value]) => value !== null);
  const merged: SetTypeChange = {
    ...copy,
    ...Object.fromEntries(known),
    owned: (earlier?.owned ?? 0) + (copy.owned ?? 1),
  };
  if (copy.outOfService !== undefined) merged.outOfService = (earlier?.outOfService ?? 0) + (copy.outOfService ?? 0);
  if (typeof copy.price === "number") prices.push(copy.price);
  return prices.length > 0 ? { ...merged, price: Math.round((100 * sum(prices)) / prices.length) / 100 } : merged;
}

export function applySets(sources: Source[], task: Task): SetTypeChange[] {
  const listed = new Map<string, { change: SetTypeChange; rest: string; prices: number[] }>();
  const [copies, specialties] = [new Set<string>(), new Spellings()];
  for (const source of sources) {
    const [[key], copy, judge] = [source.names, source.column("copy"), rowJudge(source)];
    const present = setFields.flatMap((field) =>
      source.headed([source.table.columns[field]]).map(({ index }) => ({ field, index })),
    );
    const asideReason = listAsides(source, source.column("owned"));
    const tellsRepairs = source.table.statuses.some(({ whereabouts }) => whereabouts);

    function visit(cells: Row): Fate {
      const aside = asideReason(cells, key);
      const { reason, whereabouts } = aside ? { reason: aside } : judge(cells);
      if (reason) return leftOut(reason);
      const name = source.readName(cells[key.index]);
      if (name instanceof Problem) return badCell(setTypeLabels.name, key.index, name);

      const change: SetTypeChange = { name };
      for (const { field, index } of present) {
        const value = checked(field, readValue(field, cells[index], source));
        if (value instanceof Problem) return badCell(setTypeLabels[field], index, value);
        Object.assign(change, { [field]: value });
      }
      if (tellsRepairs) change.outOfService = Number(whereabouts === "repair");
      if (nameKey(change.canCover ?? "") === nameKey(name)) return badRow(`"${name}" cannot cover itself`);
      if ((change.outOfService ?? 0) > (change.owned ?? Infinity)) return badRow("Out of service is more than Owned");
      const earlier = listed.get(nameKey(name));
      const rest = cells
        .flatMap((cell, at) => (at === key.index || present.some(({ index }) => index === at) ? [] : textOf(cell)))
        .join("\t");
      const prices = earlier?.prices ?? [];
      if (copy) {
        if (earlier && (earlier.change.ownership ?? "owned") !== (change.ownership ?? "owned") && change.ownership)
          return badRow(
            `"${name}" has copies of different ownership: give the vendor's copies a set type of their own`,
          );
        const code = nameKey(textOf(cells[copy.index])) || `row ${source.sheet.name ?? ""} ${source.row}`;
        if (copies.size === copies.add(`${nameKey(name)}\n${code}`).size) return leftOut(reasons.repeat);
      } else if (earlier) {
        const isSame = JSON.stringify({ ...earlier.change, name }) === JSON.stringify(change);
        // A row for each store room would have to be added up.
        const mayAddUp = change.owned === 1 || (Boolean(change.owned) && rest !== earlier.rest);
        return isSame && !mayAddUp
          ? leftOut(reasons.repeat)
          : badRow(`"${name}" is listed twice: give each set type one row, or each copy its barcode`);
      }
      if (change.specialty) specialties.of(change.specialty).times++;
      listed.set(nameKey(name), { change: copy ? withCopy(earlier?.change, change, prices) : change, rest, prices });
      if (listed.size > limits.setTypes) throw tooManySetTypes();
      return wasRead(() => [
        shown(setTypeLabels.name, cells[key.index], name),
        ...present.map(({ field, index }) => shown(setTypeLabels[field], cells[index], describe(field, change[field]))),
      ]);
    }
    source.walk({ visit }, task);
  }
  const [{ ledger, table }, spellings] = [sources[0], specialties.list()];
  if (copies.size > 0)
    ledger.tell("copies-counted", { copies: copies.size }, { column: table.columns.copy ?? undefined });
  return Array.from(listed.values(), ({ change }) =>
    change.specialty ? { ...change, specialty: spellings[specialties.of(change.specialty).name] } : change,
  );
}
