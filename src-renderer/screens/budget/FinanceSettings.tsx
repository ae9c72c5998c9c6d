import { Input, Text } from "@mantine/core";
import { Fragment } from "react";
import { outcomes, type Outcome } from "../../../src-shared/model/budget.ts";
import { settings } from "../../../src-shared/model/settings.ts";
import { outcomeLabels, recordLabels } from "../../../src-shared/wording/appraisal.ts";
import { CountInput, MoneyInput, PercentInput, Section } from "../../components/index.ts";
import { useSetting } from "../settings/useSetting.ts";
import classes from "./budget.module.css";

const costs = { delayed: "delayCost", rushed: "rushCost", cancelled: "shortageCost" } as const;
const records = {
  delayed: "recordedDelays",
  rushed: "recordedFlashCycles",
  cancelled: "recordedCancellations",
} as const;
const estimates = { lowOutcomes: "Low share", highOutcomes: "High share" } as const;

const Heading = ({ children }: { children?: string }) => (
  <Text fw={560} fz={13}>
    {children}
  </Text>
);

function ShareField({ name, outcome }: { name: keyof typeof estimates; outcome: Outcome }) {
  const { value, save, error } = useSetting(name);
  const schema = settings.shape[name];
  // The field refuses a share that takes the three past 100%, so that it keeps the text and says why.
  const rule = schema.shape[outcome].refine((share) => schema.safeParse({ ...value, [outcome]: share }).success, {
    error: "must not take the three shares past 100%",
  });
  return (
    <PercentInput
      aria-label={`${estimates[name]}: ${outcomeLabels[outcome]}`}
      required
      rule={rule}
      value={value[outcome]}
      error={error}
      onCommit={(typed) => typed !== null && save({ ...value, [outcome]: typed })}
    />
  );
}

function CostField({ outcome }: { outcome: Outcome }) {
  const { value, save, error } = useSetting(costs[outcome]);
  return (
    <MoneyInput
      aria-label={`Cost of each: ${outcomeLabels[outcome]}`}
      required
      value={value}
      error={error}
      onCommit={(typed) => typed !== null && save(typed)}
    />
  );
}

export function OutcomeFields() {
  const rate = useSetting("discountRate");
  return (
    <div className={classes.fields}>
      <Heading>A case that lacks a set is</Heading>
      <Heading>{estimates.lowOutcomes}</Heading>
      <Heading>{estimates.highOutcomes}</Heading>
      <Heading>Cost of each</Heading>
      {outcomes.map((outcome) => (
        <Fragment key={outcome}>
          <div data-label>{outcomeLabels[outcome]}</div>
          <ShareField name="lowOutcomes" outcome={outcome} />
          <ShareField name="highOutcomes" outcome={outcome} />
          <CostField outcome={outcome} />
        </Fragment>
      ))}
      <hr />
      <Input.Label data-label htmlFor="discount-rate" fw={400}>
        Discount rate, for net present value
      </Input.Label>
      <PercentInput
        id="discount-rate"
        required
        rule={settings.shape.discountRate}
        value={rate.value}
        error={rate.error}
        onCommit={(typed) => typed !== null && rate.save(typed)}
      />
    </div>
  );
}

function RecordField({ outcome }: { outcome: Outcome }) {
  const { value, save, error } = useSetting(records[outcome]);
  return (
    <CountInput
      aria-label={`Recorded last year: ${recordLabels[outcome]}`}
      placeholder="Not known"
      rule={settings.shape[records[outcome]]}
      value={value}
      error={error}
      onCommit={save}
    />
  );
}

/** `modelled` gives the model's figure for today, beside each record that is entered. */
export function RecordFields({ modelled = {} }: { modelled?: Partial<Record<Outcome, string>> }) {
  return (
    <div className={classes.fields}>
      <Heading>What you recorded for want of a set</Heading>
      <Heading>Last year</Heading>
      <Heading>{Object.keys(modelled).length > 0 ? "The model, today" : ""}</Heading>
      <Heading />
      {outcomes.map((outcome) => (
        <Fragment key={outcome}>
          <div data-label>{recordLabels[outcome]}</div>
          <RecordField outcome={outcome} />
          <div data-label>{modelled[outcome]}</div>
          <div />
        </Fragment>
      ))}
    </div>
  );
}

export function FinanceSettings() {
  return (
    <Section
      title="For the capital request"
      description="Its low and high benefit rest on these. They start as assumptions: put in your own. A record that you enter is printed beside the model's figure."
    >
      <OutcomeFields />
      <RecordFields />
    </Section>
  );
}
