import { toDay, type DayNumber } from "../../src-shared/days.ts";
import { severities, type Notice } from "../../src-shared/model/notice.ts";
import type { FilePreview } from "../../src-shared/model/reading.ts";
import { NONE } from "../../src-shared/model/use-records.ts";
import { compareNames, nameKey } from "../../src-shared/names.ts";
import { sum, sumOf } from "../../src-shared/sums.ts";
import { noticeText, ruleLabels } from "../../src-shared/wording/notices.ts";
import type { Applied } from "./apply/apply.ts";
import type { Contents } from "./cells/cell.ts";
import type { Checked } from "./check/check.ts";
import type { Proposal } from "./propose/propose.ts";

const SAMPLE_ROWS = 12;

function useByMonth(days: Checked["days"]): FilePreview["useByMonth"] {
  const months = new Map<string, number>();
  const monthOfDay = (day: DayNumber) => toDay(day).slice(0, 7);
  if (days.length > 0)
    for (let day = days[0][0]; day < days[days.length - 1][0]; day += 28) months.set(monthOfDay(day), 0);
  for (const [day, uses] of days) months.set(monthOfDay(day), (months.get(monthOfDay(day)) ?? 0) + uses);
  return Array.from(months, ([month, uses]) => ({ month, uses }));
}

/** Those that change the numbers first, and those that several sheets gave only once. */
function inOrder(notices: Notice[]): Notice[] {
  const distinct = new Map(notices.map((each) => [JSON.stringify(each), each]));
  return [...distinct.values()].sort((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
}

/** What a manager can hold against what they know. */
export function previewOf(
  file: string,
  contents: Contents,
  proposal: Proposal,
  applied: Applied,
  checked: Checked,
): FilePreview {
  const { recipe, shown } = proposal;
  const { ledger, records, setTypes, cards } = applied;
  const { log, days } = checked;
  const findings = inOrder([...proposal.notices, ...checked.notices]);
  const busiest = days.reduce((most, day) => (day[1] > most[1] ? day : most), [0, 0]);
  return {
    file,
    kind: recipe.kind,
    format: contents.format,
    sheets: contents.sheets.flatMap(({ name }) =>
      name === null ? [] : { name, used: !recipe.skippedSheets.includes(name) },
    ),
    shape: shown.recipe.shape,
    headings: shown.table.columns.filter(({ isPersonal }) => !isPersonal).map(({ heading }) => heading),
    columns: shown.picker.choices,
    usesCards: shown.recipe.useCards,
    questions: [...proposal.questions, ...checked.questions],
    sample: [...ledger.sample.values()].slice(0, SAMPLE_ROWS),
    rowsRead: ledger.rowsRead,
    leftOut: Array.from(ledger.leftOut, ([reason, rows]) => ({ reason, rows })),
    badRowCount: ledger.badRowCount,
    badRows: ledger.badRows,
    notices: findings.map(noticeText),
    period: days.length > 0 ? { from: toDay(days[0][0]), to: toDay(days[days.length - 1][0]) } : null,
    setTypes: log.length + setTypes.length + new Set(cards.map(({ set }) => nameKey(set))).size,
    uses: sumOf(days, ([, uses]) => uses),
    proceduresWithoutCard: checked.proceduresWithoutCard,
    recipe,
    doubts: [...proposal.doubts, ...checked.doubts],
    findings,
    statuses: [...ledger.statuses.values()]
      .filter(({ rows }) => rows > 0)
      .sort((a, b) => compareNames(a.column, b.column) || b.rows - a.rows),
    rules: Array.from(ledger.ruled, ([rule, { rows }]) => ({
      rule,
      label: ruleLabels[rule],
      action: recipe.rules[rule],
      rows,
    })),
    useBySet: log.map(({ name, counts }) => ({ name, uses: sum(counts) })).sort((a, b) => b.uses - a.uses),
    useByMonth: useByMonth(days),
    busiestDay: busiest[1] > 0 ? { date: toDay(busiest[0]), uses: busiest[1] } : null,
    sites: [...ledger.sites.values()].sort((a, b) => b.rows - a.rows),
    hasTimes: records.start.some((start) => start !== NONE),
    hasCases: records.case.some((key) => key !== NONE) || records.set.includes(NONE),
  };
}
