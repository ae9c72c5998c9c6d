import { Cards } from "../../../src-shared/cards.ts";
import type { DayNumber } from "../../../src-shared/days.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { textOf, type Cell, type Row } from "../cells/cell.ts";
import { monthOf } from "../values/date-spellings.ts";
import { dateReader } from "../values/dates.ts";
import { partsOf, proceduresIn } from "../values/name-lists.ts";
import { Problem } from "../values/problem.ts";
import { headingWords, isHeaded } from "../vocabulary/headings.ts";
import { countLabel, isFooter, isOuterLevel, isTotal, noUse, saysCutShort } from "../vocabulary/labels.ts";
import { isVoidMark } from "../vocabulary/statuses.ts";
import { plainWords, remembering } from "../vocabulary/words.ts";
import { reasons } from "./fate.ts";
import { ScanLog } from "./scans.ts";
import { Source } from "./source.ts";
import { CaseKeys, Uses, type About, type Spelling } from "./uses.ts";

const markedVoid = /\S ?[-–(*] ?(cancell?ed|void(ed)?)\W*$/i;

/** What one use of a name in the file comes to: one set type or procedure, or a list of them. */
export interface Target {
  name: string;
  /** The name in plain words. */
  words: string;
  isTotal: boolean;
  /** The reason to leave out a row that has this where its name would be. */
  aside: string | null;
  isList: boolean;
  /** The set types, as the preview shows them. */
  reading: (about: About) => string;
  add: (day: DayNumber, count: number, about: About) => void;
}

/** What the reader of each shape of log works with, for one sheet. */
export interface LogReading {
  source: Source;
  uses: Uses;
  scans: ScanLog;
  caseKeys: CaseKeys;
  readTarget: (cell: Cell) => Target | Problem;
}

export function targetReader(source: Source, uses: Uses, cards: Cards): LogReading["readTarget"] {
  const { useCards, found } = source.table;
  const isPivot = source.names.some(({ words }) => isHeaded("pivotLabels", words));

  function asideReason(name: string): string | null {
    if (isFooter(name) || saysCutShort([name])) return reasons.note;
    if (noUse.test(plainWords(name))) return reasons.noUse;
    if (isVoidMark(name) || markedVoid.test(name)) return reasons.status;
    if (countLabel.test(plainWords(name))) return reasons.total;
    if (name.includes(":") && isHeaded("aboutCase", headingWords(name.split(":")[0]))) return reasons.note;
    return isPivot && isOuterLevel(name) ? reasons.outer : null;
  }

  function linesOf(name: string, { surgeon }: About) {
    return useCards
      ? (cards.forCase(name, uses.lists.surgeon.names[surgeon] ?? null) ?? [])
      : [{ set: name, quantity: 1 }];
  }

  return remembering((cell: Cell): Target | Problem => {
    const procedures = useCards && typeof cell === "string" ? proceduresIn(cell, cards) : null;
    const parts = procedures?.map((name) => ({ name, times: 1 })) ?? partsOf(cell, found.lists ?? {});
    const read = parts.map(({ name }) => source.readName(name));
    const names = read.filter((name) => typeof name === "string");
    const problem = read.find((name) => name instanceof Problem);
    if (problem) return problem;
    // A name enters the log only with its first good row.
    let spellings: Spelling[] | undefined;
    return {
      name: names[0],
      words: plainWords(names[0]),
      isTotal: isTotal(names[0]),
      aside: asideReason(names[0]),
      isList: names.length > 1,
      reading: (about) =>
        names
          .flatMap((name, at) =>
            linesOf(name, about).map(({ set, quantity }) => [quantity * parts[at].times, set] as const),
          )
          .map(([quantity, set]) => (quantity === 1 ? set : `${quantity} × ${set}`))
          .join(", "),
      add(day, count, about) {
        spellings ??= names.map((name) => uses.spellings.of(name));
        about.viaCards = useCards ? 1 : NONE;
        for (let at = 0; at < spellings.length; at++) uses.add(day, spellings[at], count * parts[at].times, about);
      },
    };
  });
}

/** Reads a row's date, from one column or from columns of year, month and day. */
export function rowDateReader(source: Source): (cells: Row, cell: Cell) => DayNumber | Problem {
  const [month, year, { calendar }] = [source.column("month"), source.column("year"), source.table.found];
  const readDate = dateReader(source.recipe, source.sheet.epoch, calendar);
  if (!month) return (_, cell) => readDate(cell);
  return (cells, cell) => {
    const day = typeof cell === "object" ? "" : textOf(cell).trim();
    if (day.length === 0 || day.length > 2) return readDate(cell);
    const monthText = textOf(cells[month.index]).trim();
    const yearText = year ? textOf(cells[year.index]).trim() : (calendar?.year ?? "");
    return readDate(`${yearText}-${monthOf(plainWords(monthText)) ?? monthText}-${day}`.replace(/^(?=\d\d-)/, "20"));
  };
}
