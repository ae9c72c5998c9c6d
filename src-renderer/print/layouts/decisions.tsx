import { createFormat, type Format } from "../../../src-shared/format.ts";
import { howToApprove } from "../../../src-shared/wording/review.ts";
import { Notice } from "../../components/index.ts";
import { Answer } from "../Answer.tsx";
import { MonthlyReport } from "../reports/MonthlyReport.tsx";
import { Recommendations } from "../reports/Recommendations.tsx";

// These two do without today's plan, so they print even while that cannot be made.

/** With the settings and the date that it was approved with, so that it comes out the same every time. */
export function ApprovedPlanLayout({ id, synthetic }: { id: number; synthetic: boolean }) {
  return (
    <Answer to="approvals.open" input={{ id }}>
      {({ plan, ...approved }) => {
        const { settings, period, contradiction } = plan;
        const format = createFormat(settings);
        const basis = { settings, period, contradiction, synthetic, format, prepared: approved.approval.date };
        return <Recommendations plan={plan} basis={basis} approved={approved} />;
      }}
    </Answer>
  );
}

export function MonthlyLayout({ synthetic, format }: { synthetic: boolean; format: Format }) {
  return (
    <Answer to="review.get" input={{}}>
      {(review) =>
        review ? (
          <Answer to="review.stale" input={{}}>
            {(stale) => {
              const { settings, since: period, contradiction } = review;
              const basis = { settings, period, contradiction, synthetic, format };
              return <MonthlyReport review={review} stale={stale} basis={basis} />;
            }}
          </Answer>
        ) : (
          <Notice>{howToApprove}</Notice>
        )
      }
    </Answer>
  );
}
