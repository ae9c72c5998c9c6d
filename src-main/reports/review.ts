import { today } from "../../src-shared/days.ts";
import { createFormat, type Format } from "../../src-shared/format.ts";
import type { Outcome, Review, ReviewLine, StaleLog } from "../../src-shared/model/review.ts";
import {
  actionLabels,
  approvalSentence,
  changedLines,
  reasonsText,
  replayedNote,
  reviewSentences,
  staleSentence,
  stepText,
} from "../../src-shared/wording/review.ts";
import { labelled, resultWorkbook } from "./basis.ts";
import { sideBySide, table, when, type Column } from "./table.ts";

const lineColumns = (format: Format): Column<ReviewLine>[] => [
  ["Set", "text", (line) => line.name],
  ["Action", "text", (line) => actionLabels[line.action]],
  ["Step", "text", (line) => stepText(line, format)],
  ["Why", "prose", (line) => reasonsText(line, format)],
  ["Decided", "whole", (line) => line.decided],
  ["Needed", "whole", (line) => line.needed],
  ["Owned", "whole", (line) => line.owned],
  ["On order", "whole", (line) => line.onOrder],
  ["To order", "whole", (line) => (line.owned === null ? null : line.toBuy)],
  ["Cost", "money", ({ toBuy, price }) => (price === null ? null : toBuy * price)],
];

const outcomeFigures: Column<Outcome>[] = [
  ["Promised", "service", (outcome) => outcome.promised],
  ["Achieved", "service", (outcome) => outcome.achieved],
  ["With the approved stocks throughout", "service", (outcome) => outcome.withApproved],
  ["Logged", "whole", (outcome) => outcome.total],
  ["Lacking a set", "whole", (outcome) => outcome.missed],
];

/** The first sheet is the monthly report. */
export function reviewWorkbook(review: Review, stale: StaleLog | null, synthetic?: boolean): Promise<Uint8Array> {
  const { settings, promise, orders, since, contradiction } = review;
  const format = createFormat(settings);
  const notes = [...(stale ? [staleSentence(stale, format)] : []), ...reviewSentences(review, today(), format)];
  const sheets = [
    table("Monthly report", changedLines(review), lineColumns(format), { notes, filter: false }),
    ...when(
      promise,
      sideBySide(
        "Promise",
        [["Uses", promise?.uses], ...when(promise?.cases, ["Cases", promise?.cases] as const)],
        outcomeFigures,
        [replayedNote],
      ),
    ),
    table("Every set type", review.sets, lineColumns(format)),
    ...when(
      orders.length > 0,
      table("On order", orders, [
        ["Set", "text", (order) => order.set],
        ["Sets", "whole", (order) => order.quantity],
        ["Ordered", "day", (order) => order.ordered],
        ["Expected", "day", (order) => order.expected],
      ]),
    ),
  ];
  const approvals = [review.approval, ...review.amendments].map((approval) => approvalSentence(approval, format));
  return resultWorkbook(sheets, { settings, period: since, synthetic, contradiction }, [
    ...labelled("Approval", approvals),
    ...labelled("Note", review.notices),
  ]);
}
