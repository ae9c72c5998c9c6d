import type { ApprovedPlan } from "../../../src-shared/model/decisions.ts";
import type { Plan, SetPlan } from "../../../src-shared/model/plan.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { casesNotes, oneTargetSentence } from "../../../src-shared/wording/cases.ts";
import { groupWarnings } from "../../../src-shared/wording/doubts.ts";
import { buyHeadline } from "../../../src-shared/wording/overview.ts";
import { approvalSentence } from "../../../src-shared/wording/review.ts";
import { pairSentence } from "../../../src-shared/wording/set-type.ts";
import { urgencyOf } from "../../../src-shared/urgency.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { Figures, Lead, Notes, Part, Small } from "../paper/parts.tsx";
import { planLead } from "../plan-lead.ts";
import { paperColumns } from "./plan-columns.ts";

const MOST_NAMED = 12;

function Lines({ title, sets, plan, basis }: { title: string; sets: SetPlan[]; plan: Plan; basis: Basis }) {
  const isCounted = plan.totals.known !== null;
  const isBought = sets.some(({ status }) => status === "short");
  // Among the others are set types that are not counted or not used, whose totals would not compare.
  const all = paperColumns(isBought || !isCounted ? sets : [], basis.format);
  const starred = ({ name, warnings }: SetPlan) => (warnings.length > 0 ? `${name}\u00a0*` : name);
  const name = { ...all.name, width: "36%", cell: starred };
  const decision = isBought ? [all.buy, all.cost] : [{ ...all.buy, heading: "Note" }];
  const columns = isCounted
    ? [name, ...decision, all.owned, all.toOwn, all.uses, all.now, all.after]
    : [name, all.toOwn, all.uses, { ...all.after, heading: "Uses served" }];
  return (
    sets.length > 0 && (
      <Part title={title}>
        <PaperTable rows={sets} columns={columns} />
      </Part>
    )
  );
}

interface Props {
  plan: Plan;
  basis: Basis;
  /** Makes it the record of an approval, which has the approved lines only. */
  approved?: Omit<ApprovedPlan, "plan">;
}

export function Recommendations({ plan, basis, approved }: Props) {
  const { format } = basis;
  const chosen = approved && new Set(approved.names);
  const sets = plan.sets.filter(({ name }) => chosen?.has(name) ?? true);
  const isWhole = sets.length === plan.sets.length;
  const { headline, detail, figures } = planLead(plan, format);
  const short = sets.filter(({ status }) => status === "short").sort((a, b) => urgencyOf(b) - urgencyOf(a));
  const rest = sets.filter(({ status }) => status !== "short");
  const warnings = groupWarnings(sets, MOST_NAMED);
  const pairs = plan.pairs.filter(({ names }) => names.some((name) => chosen?.has(name) ?? true));
  const cases = isWhole ? plan.cases : null;

  return (
    <Paper title={approved ? "Approved plan" : "Recommendations"} basis={basis}>
      {(isWhole || plan.totals.known) && <Lead>{buyHeadline({ sets, totals: plan.totals }, format)}</Lead>}
      {isWhole && <p>{plan.totals.known ? `${headline} ${detail}` : detail}</p>}
      {approved && <p className="paper-warning">{approvalSentence(approved.approval, format)}</p>}
      {isWhole && <Figures figures={figures} />}
      <Lines title="What to buy" sets={short} plan={plan} basis={basis} />
      <Lines
        title={short.length > 0 ? "The other set types" : "Every set type"}
        sets={rest}
        plan={plan}
        basis={basis}
      />
      <Small>
        “Served” is the share of uses that find a sterile set.{warnings.length > 0 && " A * marks a warning."}
      </Small>
      <Notes title="Substitutes" items={pairs.map((pair) => pairSentence(pair, format))} />
      <Notes title="Warnings" items={[...plan.warnings, ...warnings].map(({ message }) => format.message(message))} />
      <Notes
        items={[
          ...(cases ? [oneTargetSentence(cases, format) ?? [], casesNotes(cases, format)].flat() : []),
          ...plan.notices.map(format.message),
          ...simulationNote(
            sets.flatMap(({ now, after }) => [now, after]),
            format,
          ),
        ]}
      />
    </Paper>
  );
}
