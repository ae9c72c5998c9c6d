import type { Plan, SetPlan } from "../../../src-shared/model/plan.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { busiest, mostAtRisk, mostIdle } from "../../../src-shared/wording/digest.ts";
import { boxLines, contradictionLines, fitting, linesOf } from "../paper/fit.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable, type PaperColumn } from "../paper/PaperTable.tsx";
import { Figures, Lead, Part, Small } from "../paper/parts.tsx";
import { planLead } from "../plan-lead.ts";
import { paperColumns } from "./plan-columns.ts";

/** The lines that the opening, a warning and the rows share, on one page of either size. */
const ROOM = 15;
const NAME_SHARE = 0.4;

export function Summary({ plan, basis }: { plan: Plan; basis: Basis }) {
  const { format } = basis;
  const { headline, detail, figures } = planLead(plan, format);
  const all = paperColumns([], format);
  const name = { ...all.name, width: `${100 * NAME_SHARE}%` };

  const warning = plan.warnings.at(0);
  const room = ROOM - linesOf(detail) - boxLines(warning?.message) - contradictionLines(basis);
  const height = (set: SetPlan) => linesOf(set.name, NAME_SHARE);
  const [short, spare] = [mostAtRisk(plan.sets), mostIdle(plan.sets)];
  const shortShown = fitting(short, room - Math.min(spare.length, Math.floor(0.4 * room)), height);
  const spareShown = fitting(spare, room - sumOf(shortShown, height), height);

  const top = (title: string, shown: SetPlan[], of: number, columns: PaperColumn<SetPlan>[]) =>
    of > 0 && (
      <Part title={of > shown.length ? `${title}: the first ${shown.length} of ${format.whole(of)}` : title}>
        <PaperTable rows={shown} columns={[name, ...columns]} />
      </Part>
    );
  const { withWarnings, known } = plan.totals;

  return (
    <Paper title="Summary" basis={basis}>
      <Lead>{headline}</Lead>
      <p>{detail}</p>
      <Figures figures={figures} />
      {warning && (
        <p className="paper-warning">
          <strong>Warning.</strong> {format.message(warning.message)}
        </p>
      )}
      {top("Most at risk", shortShown, short.length, [all.buy, all.cost, all.owned, all.shortages, all.now, all.after])}
      {top("Most idle", spareShown, spare.length, [all.spare, all.idle, all.owned, all.toOwn, all.uses])}
      {!known &&
        top("Busiest set types", fitting(busiest(plan.sets), room + 2, height), plan.sets.length, [
          all.uses,
          all.toOwn,
          { ...all.after, heading: "Uses served" },
        ])}
      <Small>
        {[
          ...simulationNote(
            plan.sets.flatMap(({ now, after }) => [now, after]),
            format,
          ),
          withWarnings > 0
            ? `The full recommendations list every set type, and warnings about ${format.whole(withWarnings)} of them.`
            : "The full recommendations list every set type.",
        ].join(" ")}
      </Small>
    </Paper>
  );
}
