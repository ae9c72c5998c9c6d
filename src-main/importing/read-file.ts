import { EVERY_SHEET, type FileKind, type FilePreview, type ReadOptions } from "../../src-shared/model/reading.ts";
import type { CardLine, SetTypeChange } from "../../src-shared/model/set-type.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import { recordsOf, type SetCycles, type UseRecords } from "../../src-shared/model/use-records.ts";
import { nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { sum, sumOf } from "../../src-shared/sums.ts";
import type { Task } from "../../src-shared/task.ts";
import { isBlank, type Contents, type Sheet } from "./cells/cell.ts";
import { aboutFile, type OpenedFile } from "./cells/open-file.ts";
import { readCards } from "./lists/read-cards.ts";
import { readSets } from "./lists/read-sets.ts";
import { readLog } from "./log/read-log.ts";
import { periodOf } from "./log/tally.ts";
import type { Outcome } from "./outcome.ts";
import { reasons } from "./table/asides.ts";
import { guessKind } from "./table/kind.ts";
import { findTable, layoutOf, withoutDoubtfulYears, type Table } from "./table/table.ts";
import { rankOf } from "./table/vocabulary.ts";
import { quotedList } from "./values/words.ts";

export interface ReadContext {
  cards: readonly CardLine[];
  /** The options that were confirmed for the last file of a layout. */
  remembered: (layout: string) => ReadOptions | undefined;
}

export interface Reading {
  preview: FilePreview;
  /** A hash of the headings. It holds no cell values. */
  layout: string;
  /** What to remember for this layout once the file is stored. */
  confirmed: ReadOptions;
  /** Of a log or of bookings. Zeros are kept. */
  log: UseLog;
  /** Before cards: a row of a case log has its procedure and no set type. `log` is their sum, after cards. */
  records: UseRecords;
  /** Of a scan log. */
  cycles: SetCycles[];
  /** Of a sets file. Only the file's columns are present, and a blank cell is null. */
  setTypes: SetTypeChange[];
  cards: CardLine[];
}

const hasCells = ({ head }: Sheet) => head.some((cells) => !cells.every(isBlank));
const familyOf = (kind: FileKind) => (kind === "bookings" ? "log" : kind);

function sheetsAskedFor(sheets: Sheet[], wanted: string | undefined): Sheet[] {
  if (wanted === undefined || wanted === EVERY_SHEET || sheets.at(0)?.name === null) return sheets;
  const named = sheets.filter(({ name }) => nameKey(name ?? "") === nameKey(wanted));
  if (named.length > 0) return named;
  throw new Refusal(
    `there is no sheet "${wanted}". The sheets are ${quotedList(sheets.map(({ name }) => name ?? ""))}.`,
  );
}

const hasHeading = ({ columns }: Table, role: "set" | "date") => columns.some(({ words }) => rankOf(role, words) > 0);

/** The table that says most about the file: of the kind asked for, or else a log before sets, and sets before cards. */
function leadingTable(tables: Table[], kind: FileKind | undefined): Table {
  const merit = (table: Table) => {
    const guessed = guessKind(table);
    const isPlain = guessed !== "log" || table.daysAcross || hasHeading(table, "date");
    const fit = kind ? 4 * Number(guessed === familyOf(kind)) : { log: 3, sets: 2, cards: 1 }[guessed];
    const isOurs = /^(set types|daily use|cards)$/i.test(table.sheet.name ?? "");
    const signs = [table.body.length > 0, !table.sheet.hidden, hasHeading(table, "set"), isOurs];
    return (isPlain ? 4 * fit : 0) + signs.filter(Boolean).length + 4 * Number(signs[0]);
  };
  return tables.reduce((best, table) => (merit(table) > merit(best) ? table : best));
}

/** What the user says now comes before what was confirmed last time. */
function withRemembered(options: ReadOptions, remembered: ReadOptions): ReadOptions {
  const columns = { ...remembered.columns };
  const named = Object.values(options.columns ?? {}).map((heading) => nameKey(heading ?? ""));
  const isOutdated = ([role, heading]: [string, string | null]) =>
    (heading !== null && named.includes(nameKey(heading))) ||
    (role === "set" && (options.useCards ?? remembered.useCards) !== remembered.useCards);
  const kept = Object.fromEntries(Object.entries(columns).filter((entry) => !isOutdated(entry)));
  return {
    ...options,
    shape: options.shape ?? (options.columns?.set ? undefined : remembered.shape),
    useCards: options.useCards ?? remembered.useCards,
    columns: { ...kept, ...options.columns },
  };
}

function confirm(kind: FileKind, options: ReadOptions, remembered: ReadOptions, outcome: Outcome): ReadOptions {
  const found = outcome.columns.filter(({ role, heading }) => heading !== null || role in (options.columns ?? {}));
  const confirmed: ReadOptions = {
    kind,
    columns: Object.fromEntries(found.map(({ role, heading }) => [role, heading])),
    ...(familyOf(kind) === "log" && { shape: outcome.shape, useCards: outcome.usesCards }),
    dateOrder: outcome.dateOrder ?? remembered.dateOrder,
    decimalMark: options.decimalMark ?? remembered.decimalMark,
  };
  return Object.fromEntries(Object.entries<unknown>(confirmed).filter(([, value]) => value !== undefined));
}

function previewOf(file: string, kind: FileKind, contents: Contents, outcome: Outcome, task: Task): FilePreview {
  const { tables, shape, columns, ledger, usesCards = false, log = [], setTypes = [], cards = [] } = outcome;
  const sheets = contents.sheets.map((sheet) => ({ sheet, used: tables.some((table) => table.sheet === sheet) }));
  for (const { sheet } of sheets.filter(({ used }) => !used)) {
    let rows = 0;
    sheet.eachRow((cells) => (rows += Number(!cells.every(isBlank))) >= 0, task);
    const isOurAbout = sheet.name === "About" && sheet.head.at(0)?.[0] === "About this workbook";
    const reason = isOurAbout ? reasons.about : `in the sheet "${sheet.name ?? ""}", which was not read`;
    if (rows > 0) ledger.leaveOut(reason, rows);
  }
  return {
    file,
    kind,
    format: contents.format,
    sheets: sheets.flatMap(({ sheet: { name }, used }) => (name === null ? [] : { name, used })),
    shape,
    headings: tables[0].columns.map(({ heading }) => heading),
    columns,
    usesCards,
    questions: ledger.questions,
    sample: ledger.sample,
    rowsRead: ledger.rowsRead,
    leftOut: Array.from(ledger.leftOut, ([reason, rows]) => ({ reason, rows })),
    badRowCount: ledger.badRowCount,
    badRows: ledger.badRows,
    notices: [...contents.notices, ...ledger.notices],
    period: periodOf(log),
    setTypes: log.length + setTypes.length + new Set(cards.map(({ set }) => nameKey(set))).size,
    uses: sumOf(log, ({ counts }) => sum(counts)),
    proceduresWithoutCard: outcome.proceduresWithoutCard ?? [],
    recipe: { version: 1, kind },
    doubts: [],
    findings: [],
    statuses: [],
    rules: [],
    useBySet: [],
    useByMonth: [],
    busiestDay: null,
    sites: [],
    hasTimes: false,
    hasCases: false,
  };
}

/** Doubts and bad rows are in the preview. Only a file that no answer could help is refused. */
export function readFile(opened: OpenedFile, asked: ReadOptions, context: ReadContext, task: Task): Reading {
  return aboutFile(opened.name, () => {
    const contents = opened.contents(asked.encoding, task);
    const sheets = sheetsAskedFor(contents.sheets, asked.sheet).filter(hasCells);
    if (sheets.length === 0)
      throw new Refusal(asked.sheet ? `the sheet "${asked.sheet}" is empty.` : "the file is empty.");
    const named = Object.values(asked.columns ?? {}).filter((heading) => heading !== null);
    const tables = withoutDoubtfulYears(sheets.map((sheet) => (task.check(), findTable(sheet, opened.name, named))));

    const askedKind = asked.kind ?? (asked.columns?.date ? "log" : undefined);
    const leading = leadingTable(tables, askedKind);
    const layout = layoutOf(leading);
    // Without headings, two files of one width may have nothing else in common.
    const last = (leading.header && context.remembered(layout)) ?? {};
    const kind = askedKind ?? familyOf(last.kind ?? guessKind(leading));
    const remembered = familyOf(last.kind ?? kind) === familyOf(kind) ? last : {};
    const alike = [leading, ...tables.filter((table) => table !== leading && layoutOf(table) === layout)];
    const given = kind === "log" ? asked : { ...asked, lastDate: undefined };
    const options = withRemembered(given, remembered);

    const optionsFor = (table: Table) => (alike.includes(table) ? options : given);
    const outcome =
      familyOf(kind) === "log"
        ? readLog(tables, optionsFor, remembered, context.cards, task)
        : (kind === "sets" ? readSets : readCards)(alike, options, remembered, task);
    const { log = [], setTypes = [], cards = [] } = outcome;
    const preview = previewOf(opened.name, kind, contents, outcome, task);
    const confirmed = confirm(kind, options, remembered, outcome);
    const records = recordsOf(
      log.flatMap(({ name, days, counts }) =>
        Array.from(days, (day, at) => ({ day, set: name, quantity: counts[at] })),
      ),
    );
    return { preview, layout: layoutOf(outcome.tables[0]), confirmed, log, records, cycles: [], setTypes, cards };
  });
}
