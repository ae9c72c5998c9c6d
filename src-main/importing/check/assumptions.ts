import { Cards } from "../../../src-shared/cards.ts";
import { counted } from "../../../src-shared/format.ts";
import { EVERY_SITE, type ReadOptions } from "../../../src-shared/model/reading.ts";
import { ruleAction, statusAction, type Recipe, type StatusAction } from "../../../src-shared/model/recipe.ts";
import type { ProcedureCases } from "../../../src-shared/model/use-records.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { notice, quotedList } from "../../../src-shared/wording/notices.ts";
import { Ledger } from "../apply/ledger.ts";
import { meaningOf } from "../vocabulary/statuses.ts";
import type { Findings } from "./findings.ts";

// What was assumed of statuses, sites, row rules and cards. Each gets a notice, and a question for whoever can be asked.

/** Past so many unknown values, a column is more likely no status at all. */
const MOST_ASKED = 8;
const IN_RECIPE = "--recipe FILE";

const actionLabels: Record<StatusAction, string> = {
  count: "Count them",
  "leave-out": "Leave them out",
  subtract: "Subtract them",
};

export function checkStatuses({ statuses }: Ledger, { notices, doubts }: Findings): void {
  const open = [...statuses.values()].filter(({ known, rows }) => !known && rows > 0).sort((a, b) => b.rows - a.rows);
  for (const [column, own] of Map.groupBy(open, (status) => status.column)) {
    const [blank, planned] = [
      own.filter(({ value }) => value === ""),
      own.filter(({ value }) => meaningOf(value) === "planned"),
    ];
    const unknown = own.filter((status) => !blank.includes(status) && !planned.includes(status));
    if (blank.length > 0) notices.push(notice("blank-status", {}, { column }));
    if (planned.length > 0) notices.push(notice("planned-status", {}, { column }));
    for (const [action, same] of Map.groupBy(unknown, (status) =>
      status.action === "count" ? "count" : "leave-out",
    )) {
      notices.push(
        notice("unknown-status", { values: same.map(({ value, rows }) => ({ value, rows })), action }, { column }),
      );
    }
    for (const some of own.length > MOST_ASKED ? [own] : own.map((status) => [status])) {
      const values =
        some.length === 1 && some[0].value === ""
          ? "nothing"
          : quotedList(
              some.map(({ value }) => value),
              MOST_ASKED,
            );
      const choices = statusAction.options.map((action) => ({
        label: actionLabels[action],
        options: { statuses: { [column]: Object.fromEntries(some.map(({ value }) => [value, action])) } },
      }));
      const rows = counted(
        sumOf(some, (status) => status.rows),
        "row has",
        "rows have",
      );
      doubts.push({ message: `${rows} ${values} under "${column}". Do such rows count?`, flag: IN_RECIPE, choices });
    }
  }
}

export function checkSites(
  { sites }: Ledger,
  { site, tables, kind }: Recipe,
  { notices, doubts, questions }: Findings,
): void {
  const names = Array.from(sites.values(), ({ name }) => name).sort(compareNames);
  const column = tables[0].columns.site ?? undefined;
  const choices = [
    ...names.map((name) => ({ label: `Only ${name}`, options: { site: name } })),
    { label: names.length > 0 ? "All: they share one stock" : "Read the whole file", options: { site: EVERY_SITE } },
  ];
  if (site === null && names.length > 1) {
    notices.push(notice("sites-pooled", { sites: names }, { column }));
    const message = `"${column ?? ""}" names ${names.length} sites. Sites that keep their own sets need a plan each. Which is this plan for?`;
    doubts.push({ message, flag: "--site NAME", choices });
  } else if (
    site !== null &&
    site !== EVERY_SITE &&
    !sites.has(nameKey(site)) &&
    (column !== undefined || kind === "log")
  ) {
    const message = column
      ? `There is no site "${site}". The sites are ${quotedList(names)}.`
      : `No column names sites, so the rows of "${site}" cannot be told.`;
    questions.push({ message, flag: column ? "--site NAME" : "--site-column HEADING", choices });
  }
}

const ruleQuestions = {
  repeats:
    "Some rows repeat others, as when an export is pasted in twice or lists a case's sets under each of its procedures.",
  struck: "Some rows have text that is struck through, which may mean that they were called off.",
};

/** `settled` holds the rules that the user has chosen. */
export function checkRules(
  { ruled }: Ledger,
  { rules }: Recipe,
  settled: ReadOptions["rules"],
  { notices, doubts }: Findings,
): void {
  for (const [rule, { rows, sheets }] of ruled) {
    if ((rule === "hidden" || rule === "struck") && rules[rule] === "count")
      notices.push(notice(`${rule}-rows`, { rows, sheets: [...sheets] }));
    if ((rule !== "repeats" && rule !== "struck") || settled?.[rule]) continue;
    const choices = ruleAction.options.map((action) => ({
      label: actionLabels[action],
      options: { rules: { [rule]: action } },
    }));
    doubts.push({
      message: `${ruleQuestions[rule]} Do these count (${counted(rows, "row")})?`,
      flag: IN_RECIPE,
      choices,
    });
  }
}

/** `open` holds the procedures that have several cards, none of which is their cases' own. */
export function checkCards(
  open: ProcedureCases[],
  cards: Cards,
  { cardOf }: Recipe,
  { notices, doubts }: Findings,
): void {
  if (open.length === 0) return;
  notices.push(
    notice("several-cards", {
      procedures: open.map(({ procedure }) => procedure),
      cases: sumOf(open, ({ cases }) => cases),
    }),
  );
  const leftOut = new Set(
    Object.keys(cardOf)
      .filter((procedure) => cardOf[procedure] === null)
      .map(nameKey),
  );
  for (const { procedure, cases } of open
    .filter((each) => !leftOut.has(nameKey(each.procedure)))
    .slice(0, MOST_ASKED)) {
    const choice = (label: string, surgeon: string | null) => ({
      label,
      options: { cardOf: { ...cardOf, [procedure]: surgeon } },
    });
    doubts.push({
      message: `Several surgeons have a card for "${procedure}", and ${counted(cases, "case is", "cases are")} of none of them. Whose card serves?`,
      flag: IN_RECIPE,
      choices: [
        ...cards.of(procedure).map(([{ surgeon = "" }]) => choice(`The card of ${surgeon}`, surgeon)),
        choice("Leave these cases out", null),
      ],
    });
  }
}
