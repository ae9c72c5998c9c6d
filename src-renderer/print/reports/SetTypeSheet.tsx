import { toDay, toDayNumber } from "../../../src-shared/days.ts";
import type { Format } from "../../../src-shared/format.ts";
import type { Replay, SetDetail, TimedReplay } from "../../../src-shared/model/set-detail.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { ownSettings } from "../../../src-shared/own-settings.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { stockRows } from "../../../src-shared/stock-rows.ts";
import { daySentence, replayCaveat, replaySentence, shortageSentences } from "../../../src-shared/wording/replay.ts";
import {
  consequence,
  headline,
  moneyFigure,
  pairSentence,
  partnerHeldNote,
  reason,
  stockMark,
} from "../../../src-shared/wording/set-type.ts";
import { tallestOf } from "../../components/day-chart.ts";
import { DayChart, DayLegend, type DayColors } from "../../components/DayChart.tsx";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperChart } from "../paper/PaperChart.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { Figures, Lead, Part, Small } from "../paper/parts.tsx";

interface Props {
  detail: SetDetail;
  replay: Replay;
  setType: SetType | undefined;
  basis: Basis;
}

export function SetTypeSheet({ detail, replay, setType, basis }: Props) {
  const { format } = basis;
  const { plan, pair, history } = detail;
  const { owned, recommended, now, after, target, price } = plan;
  const service = (fillRate: number) => format.service(fillRate, target);
  const near = stockRows(detail).filter(({ sets, today }) => Math.abs(sets - recommended) <= 1 || today);
  const notes = [partnerHeldNote(detail, format), ...simulationNote([now, after], format)].join(" ").trim();

  return (
    <Paper
      title={plan.name}
      basis={{ ...basis, settings: ownSettings(basis.settings, plan, setType) }}
      moreAssumptions={[{ label: "Price of a set", text: price === null ? "Not known" : format.price(price) }]}
      ownFigures
    >
      <Lead>{headline(plan, format)}</Lead>
      <p>
        {consequence(plan, format, pair)} {reason(plan, format)} {pair && pairSentence(pair, format)}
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
            value: service(after.fillRate),
            note: now && now.sets !== after.sets ? `${service(now.fillRate)} today` : undefined,
          },
          moneyFigure(plan, format) ?? { label: "Uses a year", value: format.whole(plan.usesPerYear) },
        ]}
      />
      {plan.usesPerYear > 0 && (
        <>
          <Part title="Your history, replayed" together>
            <p>
              {replaySentence(replay, format, target)} {replayCaveat(plan, replay)}{" "}
              {shortageSentences(replay, format).join(" ")}
            </p>
            {replay.timed ? (
              <Days timed={replay.timed} recommended={recommended - plan.outOfService} format={format} />
            ) : (
              history.length > 1 && <OpenDays detail={detail} format={format} />
            )}
          </Part>
          <Part title="What each set adds" together>
            <PaperTable
              rows={near}
              strong={(row) => row.recommended}
              columns={[
                {
                  heading: "Sets",
                  kind: "text",
                  cell: (row) => [format.whole(row.sets), stockMark(row).toLowerCase()].filter(Boolean).join(", "),
                },
                { heading: "Uses served", cell: (row) => service(row.fillRate) },
                { heading: "Shortages a year", cell: (row) => format.events(row.shortagesPerYear) },
                {
                  heading: "Total cost a year",
                  cell: ({ totalPerYear }) => (totalPerYear === null ? null : format.money(totalPerYear)),
                },
              ]}
            />
            {notes && <Small>{notes}</Small>}
          </Part>
        </>
      )}
    </Paper>
  );
}

const greys: DayColors = {
  inUse: "#444",
  reprocessing: "#a6a6a6",
  onShelf: "#efefef",
  borrowed: "#777",
  lacking: "#111",
  text: "#111",
  rule: "#111",
  ground: "#fff",
};

function Days({ timed, ...chart }: { timed: TimedReplay; recommended: number; format: Format }) {
  const { format, recommended } = chart;
  const days = { "A typical day": timed.typicalDay, "The hardest day": timed.hardestDay };
  const tallest = tallestOf(Object.values(days), recommended);
  return (
    <>
      <div className="paper-columns" style={{ margin: "8px 0 4px" }}>
        {Object.entries(days).map(([title, day]) => (
          <figure key={title}>
            <strong>{title}</strong>, {format.dateWithWeekday(day.date)}
            <DayChart {...chart} day={day} tallest={tallest} colors={greys} width={330} height={128} />
            <Small>{daySentence(day, format)}</Small>
          </figure>
        ))}
      </div>
      <DayLegend colors={greys} days={Object.values(days)} />
    </>
  );
}

function OpenDays({ detail: { history, plan }, format }: { detail: SetDetail; format: Format }) {
  const days = history.map(({ date, uses }) => ({ x: toDayNumber(date), y: uses }));
  return (
    <PaperChart
      description={`Uses on each open day. The busiest had ${format.whole(plan.busiestDay)}.`}
      shape="bars"
      points={days}
      xTitle="Uses on each open day"
      xTicks={[0.06, 0.5, 0.94].map((share) => days[Math.floor(share * days.length)].x)}
      writeX={(day) => format.date(toDay(day))}
      writeY={format.whole}
      height={120}
    />
  );
}
