import type { Plan, Service, SetPlan } from "../../../src-shared/model/plan.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { signed } from "../../../src-shared/wording/comparison.ts";
import { keptNote, pairSentence } from "../../../src-shared/wording/set-type.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable, type PaperColumn } from "../paper/PaperTable.tsx";
import { Figures, Lead, Notes, Part, Small } from "../paper/parts.tsx";
import { planLead } from "../plan-lead.ts";

export function Recommendations({ plan, basis }: { plan: Plan; basis: Basis }) {
  const { format } = basis;
  const { sets, totals } = plan;
  const { headline, detail, figures } = planLead(plan, format);
  const when = (shown: boolean, ...columns: PaperColumn<SetPlan>[]) => (shown ? columns : []);
  const counted = totals.known !== null;
  const warned = sets.filter(({ warnings }) => warnings.length > 0);
  // A set type with no use serves all of nothing, which is not a service level.
  const served = ({ usesPerYear }: SetPlan, service: Service | null) =>
    service && usesPerYear > 0 ? format.service(service.fillRate) : null;

  const columns: PaperColumn<SetPlan>[] = [
    {
      heading: "Set type",
      kind: "text",
      width: "27%",
      cell: ({ name, warnings }) => (warnings.length > 0 ? `${name}\u00a0*` : name),
      total: "Total",
    },
    ...when(
      sets.some(({ specialty }) => specialty !== null),
      { heading: "Specialty", kind: "text", width: "20%", cell: (set) => set.specialty },
    ),
    { heading: "Uses a year", cell: (set) => format.whole(set.usesPerYear), total: format.whole(totals.usesPerYear) },
    ...when(counted, {
      heading: "Owned",
      cell: ({ owned }) => (owned === null ? null : format.whole(owned)),
      total: format.whole(totals.known?.now.sets ?? 0),
    }),
    { heading: "To own", cell: (set) => format.whole(set.recommended), total: format.whole(totals.after.sets) },
    ...when(counted, {
      heading: "Change",
      cell: ({ status, toBuy, spare }) =>
        toBuy + spare > 0 ? signed(toBuy - spare, format.whole) : status === "review" && "not used",
    }),
    ...when(totals.purchaseCost > 0, {
      heading: "Cost to buy",
      cell: ({ toBuy, purchaseCost }) => toBuy > 0 && (purchaseCost === null ? "no price" : format.money(purchaseCost)),
      total: format.money(totals.purchaseCost),
    }),
    ...when(counted, { heading: "Served now", cell: (set) => served(set, set.now) }),
    { heading: counted ? "Served after" : "Uses served", cell: (set) => served(set, set.after) },
  ];

  return (
    <Paper title="Recommendations" basis={basis}>
      <Lead>{headline}</Lead>
      <p>{detail}</p>
      <Figures figures={figures} />
      <Part title="Every set type">
        <Small>
          “Served” is the share of uses that find a sterile set.
          {totals.byStatus.short > 0 && " Set types that are short are in bold."}
          {counted &&
            totals.byStatus.unknown > 0 &&
            ` Of the ${format.whole(totals.after.sets)} sets to own, ${format.whole(totals.known?.after.sets ?? 0)} are of counted set types, and only those compare with the total owned.`}
          {warned.length > 0 && " A * marks a warning, given after the table."}
        </Small>
        <PaperTable rows={sets} columns={columns} strong={({ status }) => status === "short"} />
        {keptNote(
          totals.after.sets,
          sumOf(sets, (set) => set.recommended),
          format,
        ).map((note) => (
          <Small key={note}>{note}</Small>
        ))}
      </Part>
      <Notes title="Substitutes" items={plan.pairs.map((pair) => pairSentence(pair, format))} />
      {warned.length > 0 && (
        <Part title="Warnings">
          <PaperTable
            rows={warned}
            columns={[
              { heading: "Set type", kind: "text", width: "25%", cell: (set) => set.name },
              {
                heading: "Warning",
                kind: "text",
                cell: ({ warnings }) => warnings.map(({ message }) => format.message(message)).join(" "),
              },
            ]}
          />
        </Part>
      )}
      <Notes
        items={[
          ...[...plan.warnings.map(({ message }) => message), ...plan.notices].map(format.message),
          ...simulationNote(
            sets.flatMap(({ now, after }) => [now, after]),
            format,
          ),
        ]}
      />
    </Paper>
  );
}
