import { Cards } from "../../../src-shared/cards.ts";
import { toDay, toDayNumber, type Day } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { Recipe } from "../../../src-shared/model/recipe.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Task } from "../../../src-shared/task.ts";
import { isOurs } from "../vocabulary/labels.ts";
import { remembering } from "../vocabulary/words.ts";
import { daysAcrossWalker } from "./days-across.ts";
import { reasons } from "./fate.ts";
import { Ledger } from "./ledger.ts";
import { recordsFrom } from "./records.ts";
import { copiedDays, repeatsInCases } from "./repeats.ts";
import { netReversals } from "./reversals.ts";
import { rowsWalker } from "./rows.ts";
import { ScanLog } from "./scans.ts";
import { setsAcrossWalker } from "./sets-across.ts";
import { Source } from "./source.ts";
import { targetReader } from "./targets.ts";
import { totalsAmong } from "./totals.ts";
import { CaseKeys, nothingAbout, Uses } from "./uses.ts";

const walkers = { rows: rowsWalker, "sets-across": setsAcrossWalker, "days-across": daysAcrossWalker };

function addUnused(uses: Uses): void {
  if (uses.length === 0) return;
  const firstDay = uses.column("day").reduce((first, day) => Math.min(first, day));
  const used = new Set(uses.column("name"));
  for (const name of uses.mentioned) {
    const spelling = uses.spellings.of(name);
    if (!used.has(spelling.name)) uses.add(firstDay, spelling, 0, nothingAbout());
  }
}

function applyTotals(uses: Uses, sources: Source[]): void {
  const [{ recipe, ledger }] = sources;
  const { totals, namedTotal } = totalsAmong(uses, uses.byDay(), !sources.every(({ sheet }) => isOurs(sheet)));
  if (namedTotal) ledger.tell("set-named-total", { name: namedTotal });
  if (totals.size === 0) return;
  const [names, rows] = [uses.column("name"), uses.column("row")];
  const found = [...names.keys()].filter((use) => totals.has(names[use]));
  ledger.noteRule("totals", new Set(found.map((use) => rows[use])).size);
  ledger.tell("totals", {
    names: uses.spellings.list().filter((_, name) => totals.has(name)),
    action: recipe.rules.totals,
  });
  if (recipe.rules.totals === "leave-out") uses.drop(found, reasons.total);
}

function applyRepeats(uses: Uses, { recipe, ledger, table }: Source): void {
  const byDay = uses.byDay();
  const { days, isInOrder } = copiedDays(uses, byDay);
  const copied = new Set(days.flatMap(({ seconds }) => seconds));
  const { repeats, by } = repeatsInCases(
    uses,
    copied.size > 0 ? byDay.map((list) => list.filter((use) => !copied.has(use))) : byDay,
  );
  const rows = uses.column("row");
  ledger.noteRule("repeats", new Set([...copied, ...repeats].map((use) => rows[use])).size);
  if (recipe.rules.repeats === "leave-out") {
    uses.drop([...copied, ...repeats], reasons.repeat);
    return;
  }
  if (days.length > 0) ledger.tell("copied-days", { from: toDay(days[0].day), days: days.length, isInOrder });
  if (repeats.length > 0)
    ledger.tell("repeats-in-case", {
      rows: repeats.length,
      column: table.columns.case ?? "",
      by: table.columns[by] ?? "",
    });
}

/** Leaves out the use after a day, such as the coming cases at the end of an export. */
function applyLastDate(uses: Uses, ledger: Ledger, lastDate: Day): void {
  const [days, rows, lastDay] = [uses.column("day"), uses.column("row"), toDayNumber(lastDate)];
  const late = [...days.keys()].filter((use) => days[use] > lastDay);
  const before = ledger.rowsRead;
  uses.drop(late, `dated after ${lastDate}`);
  if (before - ledger.rowsRead < new Set(late.map((use) => rows[use])).size)
    ledger.tell("after-last-date", { date: lastDate });
}

/** Gives a case the card that was chosen for it. A case with no card stays among the records, but its row is not counted. */
function applyCardChoices(uses: Uses, { cardOf }: Recipe, cards: Cards): void {
  const [days, names, surgeons, spellings] = [
    uses.column("day"),
    uses.column("name"),
    uses.toChange("surgeon"),
    uses.spellings.list(),
  ];
  const chosen = new Map(Object.entries(cardOf).map(([procedure, surgeon]) => [nameKey(procedure), surgeon]));
  const surgeonFor = remembering((pair: number) => {
    const [procedure, surgeon] = [spellings[pair % limits.setTypes], Math.floor(pair / limits.setTypes) - 1];
    if (cards.forCase(procedure, uses.lists.surgeon.names[surgeon] ?? null)) return surgeon;
    const other = chosen.get(nameKey(procedure));
    return other && cards.forCase(procedure, other) ? uses.lists.surgeon.placeOf(other) : null;
  });
  uses.column("viaCards").forEach((viaCards, use) => {
    if (viaCards === NONE || days[use] === NONE) return;
    const surgeon = surgeonFor((surgeons[use] + 1) * limits.setTypes + names[use]);
    if (surgeon === null) uses.discount(use, reasons.noCard);
    else surgeons[use] = surgeon;
  });
}

/** Walks each sheet, and then applies the rules that need all the rows. */
export function applyLog(sources: Source[], cards: Cards, lastDate: Day | undefined, task: Task) {
  const [{ recipe, ledger }] = sources;
  const [uses, scans, caseKeys] = [new Uses(ledger), new ScanLog(), new CaseKeys()];
  for (const source of sources) {
    uses.parts.push({ table: source.table, first: uses.length });
    const reading = { source, uses, scans, caseKeys, readTarget: targetReader(source, uses, cards) };
    source.walk(walkers[source.table.shape](reading), task);
  }
  addUnused(uses);
  applyTotals(uses, sources);
  applyRepeats(uses, sources[0]);
  const reversals = netReversals(uses);
  if (reversals.rows > 0) ledger.tell("reversals", reversals);
  const cycles = scans.follow(uses, lastDate ? toDayNumber(lastDate) : Infinity);
  if (lastDate) applyLastDate(uses, ledger, lastDate);
  if (uses.has("viaCards")) applyCardChoices(uses, recipe, cards);
  const records = recordsFrom(uses);
  const names = new Map(records.names.set.map((name) => [nameKey(name), name]));
  const named = cycles.flatMap((own) =>
    names.has(nameKey(own.name)) ? { ...own, name: names.get(nameKey(own.name)) ?? own.name } : [],
  );
  return { uses, records, cycles: named };
}
