import { Anchor, Button } from "@mantine/core";
import type { Plan } from "../../src-shared/model/plan.ts";
import { links } from "../app/links.ts";
import { useFormat } from "../data/index.ts";
import { Notice } from "./Notice.tsx";

/** Doubts about the log as a whole, with the way to the dates that it is planned from. */
export function PlanWarnings({ plan: { warnings } }: { plan: Plan }) {
  const format = useFormat();
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warn">
      {warnings.map(({ message }) => format.message(message)).join(" ")}{" "}
      <Anchor href={links.to("settings", { tab: "calendar" })}>Check the calendar</Anchor>
    </Notice>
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
