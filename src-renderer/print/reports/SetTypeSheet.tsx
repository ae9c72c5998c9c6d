import { toDay, toDayNumber, weekdayNames } from "../../../src-shared/days.ts";
import type { SetDetail } from "../../../src-shared/model/set-detail.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { stockRows } from "../../../src-shared/stock-rows.ts";
import {
  consequence,
  headline,
  impliedCostSentence,
  pairSentence,
  partnerHeldNote,
  reason,
} from "../../../src-shared/wording/set-type.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperChart } from "../paper/PaperChart.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { Figures, Lead, Notes, Part, Small } from "../paper/parts.tsx";

interface Props {
  detail: SetDetail;
  setType: SetType | undefined;
  basis: Basis;
}

export function SetTypeSheet({ detail, setType, basis }: Props) {
  const { format, settings } = basis;
  const { plan, pair, curve, weekdays, history } = detail;
  const { owned, recommended, now, after, target, shortageCost, daysAway, minimum, price } = plan;
  const own = {
    ...{ target, shortageCost, daysAway, minimum },
    lifeYears: setType?.lifeYears ?? settings.lifeYears,
    upkeepPerYear: setType?.upkeepPerYear ?? settings.upkeepPerYear,
    openDays: setType?.openDays ?? settings.openDays,
  };
  const near = stockRows(detail).filter(({ sets, today }) => Math.abs(sets - recommended) <= 2 || today);
  const days = history.map(({ date, uses }) => ({ x: toDayNumber(date), y: uses }));
  const used = plan.usesPerYear > 0 && curve.length > 1 && days.length > 1;

  return (
    <Paper
      title={plan.name}
      basis={{ ...basis, settings: { ...settings, ...own } }}
      moreAssumptions={[{ label: "Price of a set", text: price === null ? "Not known" : format.price(price) }]}
      ownFigures
    >
      <Lead>{headline(plan, format)}</Lead>
      <p>
        {consequence(plan, format, pair)} {reason(plan, format)}{" "}
        {plan.impliedCost && owned !== null && impliedCostSentence(owned, plan.impliedCost, format)}
        {pair && pairSentence(pair, format)}
      </p>
      {plan.warnings.map(({ kind, message }) => (
        <p key={kind}>
          <strong>Warning:</strong> {format.message(message)}
        </p>
      ))}
      <Figures
        figures={[
          { label: "Owned", value: owned === null ? "Not counted" : format.whole(owned) },
          { label: "Recommended", value: format.whole(recommended) },
          {
            label: `Uses served with ${format.whole(recommended)}`,
            value: format.service(after.fillRate),
            note: now && now.sets !== after.sets ? `${format.service(now.fillRate)} today` : undefined,
          },
          plan.purchaseCost
            ? { label: "Cost to buy", value: format.money(plan.purchaseCost) }
            : { label: "Uses a year", value: format.whole(plan.usesPerYear) },
        ]}
      />
      {used && (
        <>
          <div className="paper-columns">
            <Part title="Shortages a year, by sets owned">
              <PaperChart
                description={`Shortages a year against sets owned. ${consequence(plan, format, pair)}`}
                shape="line"
                points={curve.map(({ sets, shortagesPerYear }) => ({ x: sets, y: shortagesPerYear }))}
                marks={[
                  { x: after.sets, y: after.shortagesPerYear, label: "Recommended" },
                  ...(now && now.sets !== after.sets ? [{ x: now.sets, y: now.shortagesPerYear, label: "Today" }] : []),
                ]}
                writeX={format.whole}
                writeY={format.decimal}
                width={330}
                height={170}
              />
            </Part>
            <Part title="What each stock buys">
              <PaperTable
                rows={near}
                strong={(row) => row.recommended}
                columns={[
                  {
                    heading: "Sets",
                    kind: "unbroken",
                    cell: ({ sets, today }) => format.whole(sets) + (today ? " (today)" : ""),
                  },
                  { heading: "Uses served", cell: (row) => format.service(row.fillRate) },
                  { heading: "Shortages a year", cell: (row) => format.events(row.shortagesPerYear) },
                  {
                    heading: "Total cost a year",
                    cell: ({ totalPerYear }) => (totalPerYear === null ? null : format.money(totalPerYear)),
                  },
                ]}
              />
              {pair && <Small>{partnerHeldNote(detail, format)}</Small>}
            </Part>
          </div>
          <div className="paper-columns">
            <Part title="Uses on each open day">
              <PaperChart
                description={`Uses on each open day. The busiest had ${format.whole(plan.busiestDay)}.`}
                shape="bars"
                points={days}
                xTicks={[0.06, 0.5, 0.94].map((share) => days[Math.floor(share * days.length)].x)}
                writeX={(day) => format.date(toDay(day))}
                writeY={format.whole}
                width={330}
                height={125}
              />
            </Part>
            <Part title="Use by weekday">
              <PaperTable
                rows={weekdays}
                columns={[
                  { heading: "Weekday", kind: "text", cell: ({ weekday }) => weekdayNames[weekday] },
                  { heading: "Average", cell: ({ mean }) => format.decimal(mean) },
                  { heading: "Busiest", cell: ({ busiest }) => format.whole(busiest) },
                ]}
              />
            </Part>
          </div>
        </>
      )}
      <Notes items={simulationNote([now, after], format)} />
    </Paper>
  );
}
