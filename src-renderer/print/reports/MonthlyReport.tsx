import { today } from "../../../src-shared/days.ts";
import type { Outcome, Review, ReviewLine, StaleLog } from "../../../src-shared/model/review.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import {
  changedLines,
  changeHeadline,
  promiseNotes,
  promiseSentence,
  purchaseNotes,
  reasonsText,
  replayedNote,
  reviewBasis,
  staleSentence,
  stepText,
  wayOf,
} from "../../../src-shared/wording/review.ts";
import { boxLines, contradictionLines, fitting, linesOf } from "../paper/fit.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { Figures, Lead, Part, Small, type Figure } from "../paper/parts.tsx";

/** The lines that the sentences and the rows share, on one page of either size. */
const ROOM = 21;
const [NAME_SHARE, STEP_SHARE, WHY_SHARE] = [0.28, 0.14, 0.34];

export function MonthlyReport({ review, stale, basis }: { review: Review; stale: StaleLog | null; basis: Basis }) {
  const { format } = basis;
  const { promise, sets, orders } = review;
  const outcome = (label: string, { achieved, promised }: Outcome): Figure => ({
    label,
    value: format.service(achieved),
    note: promised === null ? undefined : `${format.service(promised)} promised`,
  });
  const kept = sets.filter((line) => wayOf(line) === "keep").length;
  const figures = [
    ...(promise ? [outcome("Uses served", promise.uses)] : []),
    ...(promise?.cases ? [outcome("Cases complete", promise.cases)] : []),
    { label: "Set types to keep as they are", value: format.whole(kept), note: `of ${format.whole(sets.length)}` },
    { label: "Sets on order", value: format.whole(sumOf(orders, ({ quantity }) => quantity)) },
  ];

  const warning = stale ? staleSentence(stale, format) : undefined;
  const held = promise ? [promiseSentence(promise, format), ...promiseNotes(promise, format)].join(" ") : "";
  const purchases = purchaseNotes(review, today(), format).join(" ");
  const small = [...review.notices.map(format.message), ...(promise ? [replayedNote] : [])].join(" ");
  const room =
    ROOM - sumOf([held, purchases, small], (text) => linesOf(text)) - boxLines(warning) - contradictionLines(basis);
  const changed = changedLines(review);
  const shown = fitting(changed, room, (line) =>
    Math.max(
      linesOf(line.name, NAME_SHARE),
      linesOf(stepText(line, format), STEP_SHARE),
      linesOf(reasonsText(line, format), WHY_SHARE),
    ),
  );
  const count = (heading: string, key: "decided" | "needed" | "owned") => ({
    heading,
    cell: ({ [key]: number }: ReviewLine) => (number === null ? null : format.whole(number)),
  });
  const share = (of: number) => `${Math.round(100 * of)}%`;

  return (
    <Paper title="Monthly report" basis={basis}>
      <Lead>{changeHeadline(review, format)}</Lead>
      <p>{reviewBasis(review, format)}</p>
      {warning && <p className="paper-warning">{warning}</p>}
      <Figures figures={figures} />
      {promise && (
        <Part title="Did the promise hold?">
          <p>{held}</p>
        </Part>
      )}
      {changed.length > 0 && (
        <Part
          title={
            shown.length < changed.length
              ? `What really changed: the first ${shown.length} of ${format.whole(changed.length)}`
              : "What really changed"
          }
        >
          <PaperTable
            rows={shown}
            columns={[
              { heading: "Set type", kind: "text", width: share(NAME_SHARE), cell: ({ name }) => name },
              {
                heading: "What to do",
                kind: "text",
                width: share(STEP_SHARE),
                cell: (line) => <b>{stepText(line, format)}</b>,
              },
              { heading: "Why", kind: "text", width: share(WHY_SHARE), cell: (line) => reasonsText(line, format) },
              count("Approved", "decided"),
              count("Needed", "needed"),
              count("Owned", "owned"),
            ]}
          />
        </Part>
      )}
      {purchases && (
        <Part title="Purchases">
          <p>{purchases}</p>
        </Part>
      )}
      {small && <Small>{small}</Small>}
    </Paper>
  );
}
