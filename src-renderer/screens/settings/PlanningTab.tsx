import { Anchor, Switch } from "@mantine/core";
import { estimate, objective } from "../../../src-shared/model/fields.ts";
import { estimateLabels, objectiveLabels } from "../../../src-shared/wording/labels.ts";
import { links } from "../../app/links.ts";
import { CountInput, Section, TargetInput } from "../../components/index.ts";
import { useFormat, useSettings } from "../../data/index.ts";
import { ChoiceRow, NumberRow, Row } from "./rows.tsx";
import { DaysAwayRow } from "./turnaround-fields.tsx";
import { useSetting } from "./useSetting.ts";

const aboutGoal = {
  cases: "The cheapest stock at which this share of cases has every set that it needs. It needs kept cases.",
  service: "The fewest sets that serve the share of uses below. It needs no prices.",
  cost: "The stock at which owning sets and running short cost least together. A set type with no price keeps to the target.",
};

const aboutEstimate = {
  weekday: "Each weekday has its own level, recent weeks count more, and room is left for change.",
  observed: "Every day is like a day drawn from your log, whatever its weekday.",
  poisson: "Only the average is used. This misses busy block days, so it can promise too much.",
};

export function PlanningTab() {
  const format = useFormat();
  const settings = useSettings();
  const hiddenDemand = useSetting("hiddenDemand");
  return (
    <>
      <Section title="Goal" description="A set type can have its own target, minimum and days away, under Data.">
        <ChoiceRow
          name="objective"
          label="Plan for"
          about={aboutGoal[settings.objective]}
          choices={objective.options.map((choice) => [choice, objectiveLabels[choice]])}
        />
        <NumberRow
          name="target"
          Field={TargetInput}
          label="Service target"
          about={
            "The share of uses that find a sterile set. " +
            (settings.target < 1
              ? `At ${format.percent(settings.target)}, about one use in ${format.whole(1 / (1 - settings.target))} does not.`
              : "At 100% none may go without, which few stocks can promise.")
          }
        />
        <NumberRow
          name="minimum"
          Field={CountInput}
          label="Minimum"
          about="The fewest usable sets to keep of any type, however rarely it is opened."
        />
        <DaysAwayRow />
      </Section>
      <Section title="Demand">
        <ChoiceRow
          name="estimate"
          label="Estimate"
          about={
            <>
              {aboutEstimate[settings.estimate]} The <Anchor href={links.to("backtest")}>backtest</Anchor> compares the
              three on your own log.
            </>
          }
          choices={estimate.options.map((choice) => [choice, estimateLabels[choice]])}
        />
        <Row
          label="Count hidden demand"
          about="A log shows uses, not needs. Where the owned count is known, read a day on which every set was out as “at least this many were wanted”."
          error={hiddenDemand.error}
        >
          {(id) => (
            <Switch id={id} checked={hiddenDemand.value} onChange={({ target }) => hiddenDemand.save(target.checked)} />
          )}
        </Row>
      </Section>
    </>
  );
}
