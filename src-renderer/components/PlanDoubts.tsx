import { Anchor, Button } from "@mantine/core";
import { today } from "../../src-shared/days.ts";
import type { Plan } from "../../src-shared/model/plan.ts";
import { links } from "../app/links.ts";
import { useFormat, useStatus } from "../data/index.ts";
import { Notice } from "./Notice.tsx";

/** Doubts about the log as a whole, with the way to the dates that it is planned from. */
export function PlanWarnings({ plan: { warnings, period } }: { plan: Pick<Plan, "warnings" | "period"> }) {
  const format = useFormat();
  const { workspace, period: log } = useStatus();
  // One mistyped year moves the latest 52 weeks off the real log. The sample's calendar stands still.
  const last = workspace === "own" && period && log && (period.to < log.to ? period.to : log.to);
  return (
    <>
      {last && last > today() && (
        <Notice tone="bad">
          The plan counts use up to {format.date(last)}, which is in the future. If a date is mistyped, remove its rows
          before you rely on these numbers. <Anchor href={links.to("data", { tab: "use" })}>See the latest rows</Anchor>
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="warn">
          {warnings.map(({ message }) => format.message(message)).join(" ")}{" "}
          <Anchor href={links.to("settings", { tab: "calendar" })}>Check the calendar</Anchor>
        </Notice>
      )}
    </>
  );
}

const inputs = {
  "Check the goal": links.to("settings", { tab: "planning" }),
  "Check the calendar": links.to("settings", { tab: "calendar" }),
  "Check the set types": links.to("data", { tab: "sets" }),
};

/** The way out of a refused plan: the places where its cause can be put right. */
export const PlanInputs = () =>
  Object.entries(inputs).map(([label, href]) => (
    <Button key={label} component="a" href={href} variant="default">
      {label}
    </Button>
  ));
