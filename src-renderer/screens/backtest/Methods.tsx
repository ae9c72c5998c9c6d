import { Badge, Group, Progress, Select, Text, VisuallyHidden } from "@mantine/core";
import { IconCheck, IconX } from "@tabler/icons-react";
import type { Backtest, BacktestScore } from "../../../src-shared/model/evidence.ts";
import { estimate as estimates, type Estimate } from "../../../src-shared/model/fields.ts";
import { estimateLabels } from "../../../src-shared/wording/labels.ts";
import { highestTarget, missedTargets } from "../../../src-shared/wording/verdict.ts";
import { DataTable, Section, type Column } from "../../components/index.ts";
import { useAction, useFormat } from "../../data/index.ts";

/** A service level, with whether it meets the target. */
export function Achieved({ fillRate, target, met }: { fillRate: number; target: number; met: boolean }) {
  const format = useFormat();
  const Mark = met ? IconCheck : IconX;
  return (
    <Text span inherit fw={560} c={met ? "var(--good)" : "var(--bad)"}>
      {format.service(fillRate, target)} <Mark size={14} style={{ verticalAlign: -2 }} aria-hidden />
      <VisuallyHidden>{met ? "on target" : "below target"}</VisuallyHidden>
    </Text>
  );
}

function EstimateChoice({ estimate }: { estimate: Estimate }) {
  const { run } = useAction("settings.update", { success: "The plan now uses this estimate." });
  return (
    <Select
      label="The plan's estimate"
      w={240}
      allowDeselect={false}
      data={estimates.options.map((value) => ({ value, label: estimateLabels[value] }))}
      value={estimate}
      onChange={(chosen) => chosen && void run({ estimate: chosen })}
    />
  );
}

export function Methods({ backtest }: { backtest: Backtest }) {
  const format = useFormat();
  const { estimate, turnaround, historyWeeks, testWeeks } = backtest;
  const methods = backtest.methods.filter(({ trials }) => trials > 0);
  const largest = Math.max(...methods.map(({ setsRatio }) => setsRatio));
  const share = (fraction: number) => format.percent(Math.round(fraction * 100) / 100);

  const columns: Column<BacktestScore>[] = [
    {
      key: "method",
      header: "Way of choosing stocks",
      cell: ({ method, label }) => (
        <>
          {label}{" "}
          {method === estimate && (
            <Badge fz="xs" px={6} ml={4}>
              Your plan{" "}
            </Badge>
          )}
          {method === "owned" && (
            <Text span inherit c="dimmed" fw={400}>
              (the log was made with these)
            </Text>
          )}
        </>
      ),
    },
    {
      key: "promised",
      header: "Promised",
      width: 90,
      numeric: true,
      hint: "The share of uses that the method expected to serve. A rule of thumb promises nothing.",
      cell: (score) =>
        score.promisedFillRate === null ? "–" : format.service(score.promisedFillRate, highestTarget(score)),
    },
    {
      key: "achieved",
      header: "Achieved",
      width: 140,
      numeric: true,
      hint: "Over all uses. The tick means that every target was met, by the set types that share it.",
      cell: (score) => (
        <>
          <Achieved fillRate={score.fillRate} target={highestTarget(score)} met={score.kept} />
          {!score.kept && score.byTarget.length > 1 && (
            <Text c="dimmed" fz={12}>
              missed {format.whole(missedTargets(score).length)} of {format.whole(score.byTarget.length)} targets
            </Text>
          )}
        </>
      ),
      sortBy: ({ fillRate }) => fillRate,
    },
    {
      key: "onTarget",
      header: "Trials on target",
      width: 140,
      numeric: true,
      hint: "A trial is one set type in one test period.",
      cell: ({ onTarget, trials }) =>
        `${format.whole(onTarget)} of ${format.whole(trials)} (${share(onTarget / trials)})`,
      sortBy: ({ onTarget, trials }) => onTarget / trials,
    },
    {
      key: "sets",
      header: "Sets needed, against hindsight",
      width: 150,
      numeric: true,
      hint: "100% is the fewest sets that would have met the target, had the future been known.",
      cell: ({ setsRatio, method }) => (
        <Group gap="xs" wrap="nowrap" pl="md">
          <Progress
            flex={1}
            value={(100 * setsRatio) / largest}
            color={method === estimate ? "blue.6" : "gray.5"}
            aria-hidden
          />
          <span style={{ width: 44 }}>{share(setsRatio)}</span>
        </Group>
      ),
      sortBy: ({ setsRatio }) => setsRatio,
    },
  ];
  return (
    <Section
      title="Every method, side by side"
      description={`Each chose its stocks from ${format.count(historyWeeks, "week")} of your log, and was then tried on the next ${format.whole(testWeeks)}. Look for many trials on target with few sets.`}
      actions={turnaround.kind === "days" && <EstimateChoice estimate={estimate} />}
    >
      <DataTable
        label="Methods"
        columns={columns}
        rows={methods}
        rowKey={({ method }) => method}
        empty="No set type was used often enough to test."
      />
    </Section>
  );
}
