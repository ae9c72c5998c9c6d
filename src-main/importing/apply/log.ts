import { counted } from "../../../src-shared/format.ts";
import { EVERY_SHEET, type Question, type ReadOptions } from "../../../src-shared/model/reading.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { Outcome } from "../outcome.ts";
import { Ledger } from "../table/ledger.ts";
import type { Table } from "../table/table.ts";
import { DateEvidence, orderInHeading, type DateRule } from "../values/date-order.ts";
import { dateReader } from "../values/dates.ts";
import { countReader, decimalMarkOf, NumberEvidence, numberReader, type DecimalMark } from "../values/numbers.ts";
import { Cards } from "./cards.ts";
import { daysAcrossWalker } from "./days-across.ts";
import { walkerUpTo } from "./last-date.ts";
import type { Layout } from "./layout.ts";
import { walkerOfLevel } from "./levels.ts";
import { ListEvidence } from "./list-evidence.ts";
import { rowsWalker } from "./rows.ts";
import { setsAcrossWalker } from "./sets-across.ts";
import type { SheetReading } from "./sheet-reading.ts";
import { chooseLogSheets } from "./sheets.ts";
import { spacingNotices, Tally } from "./tally.ts";
import { targetReader, type WithoutCard } from "./targets.ts";

const walkers = { rows: rowsWalker, "sets-across": setsAcrossWalker, "days-across": daysAcrossWalker };

interface Pass {
  rule: DateRule;
  mark: DecimalMark;
  dates: DateEvidence;
  numbers: NumberEvidence;
  lists: ListEvidence;
  /** Ends a pass that is going by the wrong order of day and month. */
  isFutile: () => boolean;
}

function noticesOfLayout(layout: Layout): string[] {
  const { table, groups, notices } = layout;
  return [
    ...notices,
    groups.date === "first-row" && "Rows with no date took the date above them, as in a grouped report.",
    groups.date === "heading" && "Each row took its date from the heading above it, as in a grouped report.",
    groups.set === "heading" && "Each row took its set type from the heading above it, as in a grouped report.",
    groups.set === "sheet" && "Each row took its set type from the name of its sheet.",
    groups.set === "first-row" && "Rows with no set type took the one above them, as in a grouped report.",
    layout.shape === "rows" && layout.sets.length > 1 && `Names were read from ${layout.sets.length} columns.`,
    table.sheet.hidden && `The hidden sheet "${table.sheet.name ?? ""}" was read too.`,
  ].filter((notice) => typeof notice === "string");
}

function askWhichSheet(layouts: readonly Layout[], doubtful: Layout, doubt: string): Question {
  const names = layouts.map(({ table }) => table.sheet.name ?? "");
  return {
    message: `The sheet "${doubtful.table.sheet.name ?? ""}" ${doubt}. Choose one sheet, or "${EVERY_SHEET}" to add them all up.`,
    flag: "--sheet NAME",
    choices: [
      ...names.map((sheet) => ({ label: `Only "${sheet}"`, options: { sheet } })),
      { label: "Add up all sheets", options: { sheet: EVERY_SHEET } },
    ],
  };
}

const isAhead = ({ table }: Layout) => /\b(book(ed|ings)|forecast|planned|upcoming)\b/i.test(table.sheet.name ?? "");

function readSheets(layouts: readonly Layout[], options: ReadOptions, cards: Cards, pass: Pass, task: Task) {
  const ledger = new Ledger();
  const withoutCard: WithoutCard = new Map();
  const readCount = countReader(numberReader(pass.mark, pass.numbers));
  const total = new Tally();
  for (const layout of layouts) {
    const { table, shape } = layout;
    const tally = layout === layouts[0] ? total : new Tally();
    const reading: SheetReading = {
      layout,
      task,
      notices: ledger.notices,
      readCount,
      readTarget: targetReader(layout, tally, cards, withoutCard, pass.lists),
      datesIn: (calendar) => dateReader(pass.rule, pass.dates, table.sheet.epoch, calendar),
    };
    const whole = options.lastDate ? walkerUpTo(options.lastDate, walkers[shape], reading) : walkers[shape](reading);
    const walker = layout.levels ? walkerOfLevel(layout.levels, whole) : whole;
    ledger.walk(table, task, { ...walker, isFutile: pass.isFutile });
    for (const notice of noticesOfLayout(layout)) ledger.notices.add(notice);
    if (tally === total) continue;

    // Sheets of one layout may be rooms or sites, which add up. A copy, or the same use in another shape, does not.
    const { entries, shared, alike } = total.absorb(tally);
    const ask = (doubt: string) =>
      options.sheet !== EVERY_SHEET && (ledger.questions[0] ??= askWhichSheet(layouts, layout, doubt));
    if (shape === layouts[0].shape && Boolean(layout.quantity) !== Boolean(layouts[0].quantity))
      ask("has other columns than the first, and may be no part of the log");
    if (isAhead(layout) !== isAhead(layouts[0]))
      ask("and the first may not both be use, as one is named for what is to come");
    if (shared === 0) continue;
    const isCopy =
      shape !== layouts[0].shape ||
      table.sheet.hidden ||
      (alike === shared && shared > Math.min(entries, 4) / 2) ||
      alike > 0.8 * entries;
    if (isCopy) ask("has days and set types that an earlier sheet has too, so the same uses might count twice");
    const sum = `${counted(shared, "daily count")} in the sheet "${table.sheet.name ?? ""}"`;
    ledger.notices.add(`Added ${sum} to those of the same day and set type in other sheets.`);
  }
  return { ledger, total, withoutCard };
}

/** `remembered` is what was confirmed for the last file of this layout. */
export function readLog(
  tables: readonly Table[],
  optionsFor: (table: Table) => ReadOptions,
  remembered: ReadOptions,
  lines: readonly CardLine[],
  task: Task,
): Outcome {
  const cards = new Cards(lines);
  const layouts = chooseLogSheets(tables, optionsFor, cards, task);
  const unsettled = layouts.find(({ questions }) => questions.length > 0);
  const { table, shape, choices, usesCards, date, questions } = unsettled ?? layouts[0];
  const options = optionsFor(table);
  const found = {
    tables: [...new Set([table, ...layouts.map((layout) => layout.table)])],
    shape,
    columns: choices,
    usesCards,
  };
  if (unsettled) {
    const place = tables.length > 1 ? `In the sheet "${table.sheet.name ?? ""}": ` : "";
    return { ...found, ledger: new Ledger(questions.map((each) => ({ ...each, message: place + each.message }))) };
  }

  // The conventions are decided from the whole file, but nearly every file fits the first guess and is read once.
  const [dates, numbers, lists] = [new DateEvidence(), new NumberEvidence(), new ListEvidence(layouts)];
  const hints = {
    chosen: options.dateOrder,
    heading: orderInHeading(date?.heading ?? ""),
    remembered: remembered.dateOrder,
    isContinental:
      table.sheet.separator === ";" || /datum|dato|fecha|\b(data|tag|dag|pvm)\b|paiva/.test(date?.words ?? ""),
  };
  const firstOrder = hints.chosen ?? hints.heading ?? "mdy";
  let rule: DateRule = { order: firstOrder, swapDateCells: false };
  let mark = options.decimalMark ?? ".";
  for (let attempt = 1; ; attempt++) {
    const isFutile = () => attempt === 1 && !hints.chosen && dates.refutes(firstOrder);
    const { ledger, total, withoutCard } = readSheets(
      layouts,
      options,
      cards,
      { rule, mark, dates, numbers, lists, isFutile },
      task,
    );
    const ofDates = dates.decide(hints);
    const ofNumbers = numbers.decide(options.decimalMark, remembered.decimalMark ?? decimalMarkOf(table.sheet));
    const isSettled =
      lists.decide() &&
      ofDates.order === rule.order &&
      ofDates.swapDateCells === rule.swapDateCells &&
      ofNumbers.mark === mark;
    [rule, mark] = [ofDates, ofNumbers.mark];
    // Each further reading can only add to the evidence, which is finite.
    if (!isSettled || isFutile()) continue;

    ledger.questions.push(...[ofDates.question, ofNumbers.question].filter((question) => question !== undefined));
    // With a question open the dates mean nothing yet, and must not be refused for their span.
    const log = (ofDates.question ?? ofNumbers.question) ? [] : total.toLog();
    for (const notice of [lists.notices, ofDates.notice ?? [], spacingNotices(log)].flat()) ledger.notices.add(notice);
    const proceduresWithoutCard = [...withoutCard.values()].sort((a, b) => b.cases - a.cases);
    return { ...found, ledger, log, proceduresWithoutCard, dateOrder: ofDates.isCertain ? rule.order : undefined };
  }
}
