import {
  IconAlertCircle,
  IconArchive,
  IconCalendarEvent,
  IconCircleCheck,
  IconRepeat,
  IconShoppingCart,
  IconStack2,
} from "@tabler/icons-react";
import type { PlanBrief } from "../../../src-shared/model/plan-brief.ts";
import type { Schedule } from "../../../src-shared/model/schedule.ts";
import { links } from "../../app/links.ts";
import { Stat, Stats } from "../../components/index.ts";
import { useFormat, type Call } from "../../data/index.ts";
import { comingFigure, idleFigure, spendFigure } from "../../../src-shared/wording/digest.ts";

/** The headline figures. Each leads to the rows behind it. `schedule` is null when no booking lies ahead. */
export function Figures({ plan, schedule }: { plan: PlanBrief; schedule: Call<Schedule> | null }) {
  const format = useFormat();
  const { cases } = plan;
  const { known, byStatus, after, setTypes, usesPerYear } = plan.totals;

  if (!known) {
    return (
      <Stats>
        <Stat
          label="Sets to own"
          icon={IconStack2}
          value={format.whole(after.sets)}
          note={`Across ${format.count(setTypes, "set type")}`}
          href={links.to("recommendations", { sort: "-recommended" })}
        />
        <Stat
          label="Uses served"
          icon={IconCircleCheck}
          value={format.service(after.fillRate)}
          note="With the recommended sets"
          href={links.to("recommendations", { sort: "after" })}
        />
        {cases ? (
          <Stat
            label="Cases complete"
            icon={IconCircleCheck}
            value={format.service(cases.after.complete)}
            note="With the recommended sets"
            href={links.to("recommendations", { view: "cases" })}
          />
        ) : (
          <Stat
            label="Uses a year"
            icon={IconRepeat}
            value={format.whole(usesPerYear)}
            note="Expected, from your log"
            href={links.to("recommendations", { sort: "-uses" })}
          />
        )}
      </Stats>
    );
  }

  const complete = cases?.known ? `, and ${format.service(cases.known.now.complete)} of cases complete` : "";
  const atRisk = byStatus.short > 0;
  return (
    <Stats>
      <Stat
        label="Set types at risk"
        icon={atRisk ? IconAlertCircle : IconCircleCheck}
        tone={atRisk ? "bad" : "good"}
        value={format.whole(byStatus.short)}
        note={`${format.service(known.now.fillRate)} of uses are served today${complete}`}
        href={links.to("recommendations", { status: "short" })}
      />
      <Stat
        label="Money to spend"
        icon={IconShoppingCart}
        {...spendFigure(plan, format)}
        href={links.to("recommendations", { status: "short", sort: "-cost" })}
      />
      <Stat
        label="Money idle"
        icon={IconArchive}
        {...idleFigure(plan, format)}
        href={links.to("recommendations", { status: "spare", sort: "-idle" })}
      />
      {schedule && <ComingFigure schedule={schedule} />}
    </Stats>
  );
}

function ComingFigure({ schedule: { data, error } }: { schedule: Call<Schedule> }) {
  const format = useFormat();
  return (
    <Stat
      label="Coming shortages"
      icon={IconCalendarEvent}
      tone={data?.short ? "bad" : undefined}
      {...(data
        ? comingFigure(data, format)
        : { value: "–", note: error ? "Open the Schedule to see why" : "Checking the bookings…" })}
      href={links.to("schedule")}
    />
  );
}
