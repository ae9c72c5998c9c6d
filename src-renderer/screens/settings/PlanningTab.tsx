import { Anchor, Switch } from "@mantine/core";
import type { Format } from "../../../src-shared/format.ts";
import { estimate } from "../../../src-shared/model/fields.ts";
import { estimateLabels, objectiveLabels } from "../../../src-shared/wording/labels.ts";
import { links } from "../../app/links.ts";
import { CountInput, Section, TargetInput } from "../../components/index.ts";
import { useFormat, useSettings, useStatus } from "../../data/index.ts";
import { ChoiceRow, NumberRow, Row } from "./rows.tsx";
import { TurnaroundSection } from "./TurnaroundSection.tsx";
import { useSetting } from "./useSetting.ts";

const goals = ["service", "cases", "cost"] as const;

const aboutGoal = {
  cases: "The cheapest stock at which the share of cases below has every set.",
  service: "The fewest sets that serve the share of uses below. It needs no prices.",
  cost: "The stock at which owning sets and running short cost least together. A set type with no price keeps to the target.",
};

const aboutEstimate = {
  weekday: "Each weekday has its own level, recent weeks count more, and room is left for change.",
  observed: "Every day is like a day drawn from your log, whatever its weekday.",
  poisson: "Only the average is used. This misses busy block days, so it can promise too much.",
};

const missed = (target: number, what: string, format: Format) =>
  target < 1
    ? `At ${format.percent(target)}, about one ${what} in ${format.whole(1 / (1 - target))} does not.`
    : "At 100% none may go without, which few stocks can promise.";

export function PlanningTab() {
  const format = useFormat();
  const settings = useSettings();
  const hasCases = (useStatus().kept?.cases ?? 0) > 0;
  const hiddenDemand = useSetting("hiddenDemand");
  return (
    <>
      <Section title="Goal" description="A set type can have its own target, minimum and turnaround, under Data.">
        <ChoiceRow
          name="objective"
          label="Plan for"
          about={aboutGoal[settings.objective]}
          choices={goals
            .filter((choice) => choice !== "cases" || hasCases || choice === settings.objective)
            .map((choice) => [choice, objectiveLabels[choice]])}
        />
        {settings.objective === "cases" ? (
          <>
            <NumberRow
              name="caseTarget"
              Field={TargetInput}
              label="Case target"
              about={`The share of cases that have every set. ${missed(settings.caseTarget, "case", format)}`}
            />
            <NumberRow
              name="caseFloor"
              Field={TargetInput}
              label="Floor for each set type"
              about="The share of its uses that every set type serves at least, so that no rare or costly one is given up."
            />
          </>
        ) : (
          <NumberRow
            name="target"
            Field={TargetInput}
            label="Service target"
            about={`The share of uses that find a sterile set. ${missed(settings.target, "use", format)}`}
          />
        )}
        <NumberRow
          name="minimum"
          Field={CountInput}
          label="Minimum"
          about="The fewest usable sets to keep of any type, however rarely it is opened."
        />
      </Section>
      <TurnaroundSection />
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
