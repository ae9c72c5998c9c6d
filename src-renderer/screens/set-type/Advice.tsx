import { Anchor, Group, Text } from "@mantine/core";
import type { PairPlan, SetPlan } from "../../../src-shared/model/plan.ts";
import { hiddenDemandNote, rangeSentence, warningLabels } from "../../../src-shared/wording/doubts.ts";
import { consequence, headline, moneyFigure, reason } from "../../../src-shared/wording/set-type.ts";
import { Card, Lead, Notice, Stat, Stats, StatusBadge } from "../../components/index.ts";
import { useAction, useCall, useFormat, useSettings } from "../../data/index.ts";

/** The answer, and every reason to doubt it. */
export function Advice({ set, pair }: { set: SetPlan; pair: PairPlan | null }) {
  const format = useFormat();
  const isEstimated = set.usesPerYear > 0 && set.decidedBy !== "minimum";
  const ranges = useCall("plan.ranges", { names: [set.name] }, { enabled: isEstimated });
  const range = ranges.busy || !isEstimated ? undefined : ranges.data?.at(0);
  return (
    <>
      <Card>
        <Group justify="space-between" align="flex-start" wrap="nowrap">
          <Lead headline={headline(set, format)}>
            {consequence(set, format, pair)}
            <Text c="dimmed" size="md" mt={6}>
              {reason(set, format)} {range ? rangeSentence(range, format) : ranges.busy && "Working out the range…"}
            </Text>
          </Lead>
          <StatusBadge status={set.status} />
        </Group>
      </Card>
      {set.warnings.map(({ kind, message, unmeasurable }) => (
        <Notice key={kind} tone="warn" title={warningLabels[kind]}>
          {format.message(message)} {kind === "at-limit" && !unmeasurable && <CountHiddenDemand />}
        </Notice>
      ))}
      {set.hiddenDemand && <Notice>{hiddenDemandNote}</Notice>}
    </>
  );
}

function CountHiddenDemand() {
  const { hiddenDemand } = useSettings();
  const { run } = useAction("settings.update", {
    success: "Hidden demand is now counted. Settings can turn it off again.",
  });
  if (hiddenDemand) return null;
  return (
    <Anchor component="button" onClick={() => void run({ hiddenDemand: true })}>
      Count hidden demand in all set types
    </Anchor>
  );
}

/** Today against the recommendation. */
export function Figures({ set, contradicted }: { set: SetPlan; contradicted: boolean }) {
  const format = useFormat();
  const { now, after } = set;
  const moves = now !== null && now.sets !== after.sets;
  const change = (write: (value: number) => string, before: number | null | undefined, then: number) =>
    moves && typeof before === "number" ? (
      <>
        <Text span inherit c="dimmed" fw={480} fz="0.75em">
          {write(before)} →{" "}
        </Text>
        {write(then)}
      </>
    ) : (
      write(then)
    );
  const stocks = moves
    ? `With ${format.whole(now.sets)}, then ${format.whole(after.sets)}`
    : `With ${format.whole(after.sets)}`;

  const service = (fillRate: number) => format.service(fillRate, set.target);
  const money = moneyFigure(set, format);

  return (
    <Stats>
      <Stat label="Uses served" value={change(service, now?.fillRate, after.fillRate)} note={stocks} />
      {after.totalPerYear !== null && !contradicted && (
        <Stat
          label="Total cost a year"
          value={change(format.shortMoney, now?.totalPerYear, after.totalPerYear)}
          note="Sets and shortages together"
        />
      )}
      {money && <Stat {...money} />}
    </Stats>
  );
}
