import { Group, SegmentedControl, Text } from "@mantine/core";
import { useId } from "react";
import { objective } from "../../../src-shared/model/fields.ts";
import { objectiveLabels } from "../../../src-shared/wording/labels.ts";
import { MoneyInput, PercentInput } from "../../components/index.ts";
import { useAction, useSettings } from "../../data/index.ts";

/** The hospital's objective and the one figure that steers it. They are saved as they are changed. */
export function Goal() {
  const settings = useSettings();
  const { run } = useAction("settings.update");
  const id = useId();
  const byService = settings.objective === "service";
  return (
    <Group gap="xs">
      <SegmentedControl
        aria-label="Goal"
        size="xs"
        color="blue"
        data={objective.options.map((value) => ({ value, label: objectiveLabels[value] }))}
        value={settings.objective}
        onChange={(chosen) => void run({ objective: chosen })}
      />
      <Text component="label" htmlFor={id} fz={13} fw={500} w={112} ta="right">
        {byService ? "Service target" : "A shortage costs"}
      </Text>
      {byService ? (
        <PercentInput
          id={id}
          size="xs"
          w={100}
          value={settings.target}
          onCommit={(target) => void (target !== null && run({ target }))}
        />
      ) : (
        <MoneyInput
          id={id}
          size="xs"
          w={100}
          value={settings.shortageCost}
          onCommit={(shortageCost) => void (shortageCost !== null && run({ shortageCost }))}
        />
      )}
    </Group>
  );
}
