import { Group, SegmentedControl, Text } from "@mantine/core";
import { money, type Objective } from "../../../src-shared/model/fields.ts";
import { objectiveLabels } from "../../../src-shared/wording/labels.ts";
import { MoneyInput, TargetInput } from "../../components/index.ts";
import { useAction, useSettings } from "../../data/index.ts";

const figureLabels: Record<Objective, string> = {
  service: "Service target",
  cases: "Case target",
  cost: "A shortage costs",
};

/** The hospital's objective and the one figure that steers it. They are saved as they are changed. */
export function Goal({ hasCases }: { hasCases: boolean }) {
  const settings = useSettings();
  const { objective } = settings;
  const { run } = useAction("settings.update");
  const offered: Objective[] = hasCases || objective === "cases" ? ["service", "cases", "cost"] : ["service", "cost"];
  const key = ({ service: "target", cases: "caseTarget", cost: "shortageCost" } as const)[objective];
  const field = {
    "aria-label": figureLabels[objective],
    size: "xs",
    w: 100,
    required: true,
    withAsterisk: false,
    value: settings[key],
    onCommit: (value: number | null) => void (value !== null && run({ [key]: value })),
  };
  return (
    <Group gap="xs" align="flex-start">
      <SegmentedControl
        aria-label="Goal"
        size="xs"
        color="blue"
        data={offered.map((value) => ({ value, label: objectiveLabels[value] }))}
        value={objective}
        onChange={(chosen) => void run({ objective: chosen })}
      />
      {/* A target needs no label beside the goal that names it. */}
      {objective === "cost" && (
        <Text fz={13} fw={500} lh="30px" aria-hidden>
          {figureLabels.cost}
        </Text>
      )}
      {objective === "cost" ? <MoneyInput key={key} {...field} rule={money} /> : <TargetInput key={key} {...field} />}
    </Group>
  );
}
