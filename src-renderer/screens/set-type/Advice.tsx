import { Anchor, Group, Text } from "@mantine/core";
import type { PairPlan, SetPlan } from "../../../src-shared/model/plan.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { hiddenDemandNote, rangeSentence, warningLabels } from "../../../src-shared/wording/doubts.ts";
import { consequence, headline, reason } from "../../../src-shared/wording/set-type.ts";
import { Card, Lead, Notice, Notices, Stat, Stats, StatusBadge } from "../../components/index.ts";
import { useAction, useCall, useFormat, useSettings } from "../../data/index.ts";

/** The answer, and every reason to doubt it. */
export function Advice({ set, pair }: { set: SetPlan; pair: PairPlan | null }) {
  const format = useFormat();
  const used = set.usesPerYear > 0;
  const ranges = useCall("plan.ranges", { names: [set.name] }, { enabled: used });
  const range = ranges.busy || !used ? undefined : ranges.data?.at(0);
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
      {set.warnings.map(({ kind, message }) => (
        <Notice key={kind} tone="warn" title={warningLabels[kind]}>
          {format.message(message)} {kind === "at-limit" && <CountHiddenDemand />}
        </Notice>
      ))}
      {set.hiddenDemand && <Notice>{hiddenDemandNote}</Notice>}
      <Notices messages={simulationNote([set.now, set.after], format)} />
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
export function Figures({ set }: { set: SetPlan }) {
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
  const owning = moves
    ? `Owning ${format.whole(now.sets)}, then ${format.whole(after.sets)}`
    : `Owning ${format.whole(after.sets)}`;

  return (
    <Stats>
      <Stat label="Uses served" value={change(format.service, now?.fillRate, after.fillRate)} note={owning} />
      <Stat
        label="Days with no shortage"
        value={change(format.service, now?.shortageFreeDays, after.shortageFreeDays)}
        note={owning}
      />
      {after.totalPerYear !== null && (
        <Stat
          label="Total cost a year"
          value={change(format.shortMoney, now?.totalPerYear, after.totalPerYear)}
          note="Owning the sets, and the shortages"
        />
      )}
      {moves && set.price !== null && (
        <Stat
          label={set.toBuy > 0 ? "Cost to buy" : "Idle value"}
          value={format.money((set.toBuy > 0 ? set.purchaseCost : set.idleValue) ?? 0)}
          note={`${format.count(set.toBuy + set.spare, "set")} at ${format.price(set.price)}`}
        />
      )}
    </Stats>
  );
}
