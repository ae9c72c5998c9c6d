import type { Plan, SetPlan } from "../../../src-shared/model/plan.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { busiest, mostAtRisk, mostIdle } from "../../screens/overview/digest.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable, type PaperColumn } from "../paper/PaperTable.tsx";
import { Figures, Lead, Part, Small } from "../paper/parts.tsx";
import { planLead } from "../plan-lead.ts";

// With these many rows, of one line each, the summary fits one page of either size.
const [MOST_SHORT, MOST_SPARE, MOST_USED] = [8, 5, 15];
const FEWEST = 3;

/** Roughly the lines that a text takes across the page. */
const linesOf = (text: string) => Math.ceil(text.length / 100);

export function Summary({ plan, basis }: { plan: Plan; basis: Basis }) {
  const { format } = basis;
  const { headline, detail, figures } = planLead(plan, format);
  const money = (amount: number | null) => (amount === null ? null : format.money(amount));

  const name: PaperColumn<SetPlan> = { heading: "Set type", kind: "one-line", width: "32%", cell: (set) => set.name };
  const owned: PaperColumn<SetPlan> = { heading: "Owned", cell: (set) => format.whole(set.owned ?? 0) };
  const toOwn: PaperColumn<SetPlan> = { heading: "Recommended", cell: (set) => format.whole(set.recommended) };
  const uses: PaperColumn<SetPlan> = { heading: "Uses a year", cell: (set) => format.whole(set.usesPerYear) };
  const served: PaperColumn<SetPlan> = { heading: "Served after", cell: (set) => format.service(set.fillRate) };

  const top = (title: string, sets: SetPlan[], most: number, columns: PaperColumn<SetPlan>[]) =>
    sets.length > 0 && (
      <Part title={sets.length > most ? `${title}: the first ${most} of ${format.whole(sets.length)}` : title}>
        <PaperTable rows={sets.slice(0, most)} columns={columns} />
      </Part>
    );
  const warning = plan.warnings.at(0);
  // A long opening or a warning takes its room from the tables.
  const crowding = Math.max(0, linesOf(detail) - 2) + (warning ? linesOf(warning.message) + 1 : 0);
  const warningCount = plan.warnings.length + sumOf(plan.sets, ({ warnings }) => warnings.length);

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
      {top("Most at risk", mostAtRisk(plan.sets), Math.max(FEWEST, MOST_SHORT - Math.ceil(crowding / 2)), [
        name,
        owned,
        toOwn,
        { heading: "Cost to buy", cell: (set) => money(set.purchaseCost) },
        { heading: "Shortages a year", cell: ({ now }) => now && format.events(now.shortagesPerYear) },
        { heading: "Served now", cell: ({ now }) => now && format.service(now.fillRate) },
        served,
      ])}
      {top("Most idle", mostIdle(plan.sets), Math.max(FEWEST, MOST_SPARE - Math.floor(crowding / 2)), [
        name,
        owned,
        toOwn,
        { heading: "Spare", cell: (set) => format.whole(set.spare) },
        { heading: "Idle value", cell: (set) => money(set.idleValue) },
        uses,
      ])}
      {!plan.totals.known &&
        top("Busiest set types", busiest(plan.sets), MOST_USED, [
          name,
          uses,
          toOwn,
          { ...served, heading: "Uses served" },
        ])}
      <Small>
        {[
          ...simulationNote(
            plan.sets.flatMap(({ now, after }) => [now, after]),
            format,
          ),
          warningCount > 0
            ? `The full recommendations list every set type, and ${format.count(warningCount, "warning")} about the data.`
            : "The full recommendations list every set type.",
        ].join(" ")}
      </Small>
    </Paper>
  );
}
