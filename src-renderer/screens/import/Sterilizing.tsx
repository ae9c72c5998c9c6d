import { Input, Radio, Stack, Text, Title } from "@mantine/core";
import { useId } from "react";
import type { Output } from "../../../src-shared/contract/calls.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { turnaroundLabel } from "../../../src-shared/wording/assumptions.ts";
import { TurnaroundEditor, TurnaroundFigures } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { OpenDaysField } from "../settings/OpenDaysField.tsx";
import { useSettingsGroup } from "../settings/useSetting.ts";
import classes from "./import.module.css";
import { settingsFor, type Way } from "./ways.ts";

interface SterilizingProps {
  known: Output<"plan.measured">;
  way: Way | null;
  onWay: (way: Way) => void;
}

/** The one thing that a log cannot tell, asked in a manager's words. Nothing is chosen for them. */
export function Sterilizing({ known, way, onWay }: SterilizingProps) {
  const format = useFormat();
  const title = useId();
  const { value, save, error } = useSettingsGroup("turnaround", "daysAway", "departmentHours");
  const { hasTimes, measured } = known;
  const meanwhile =
    value.turnaround && !hasTimes
      ? "Settings has it by the hour, but no times are stored, so there is no plan until you choose."
      : `Choose one to go on to the request. Until then, it assumes: ${turnaroundLabel(turnaroundOf(null, value), format)}.`;
  const ways: [Way, string, string][] = [
    ["same-day", "Here, the same day", "A set can serve a second case that day."],
    ["overnight", "Here, overnight", "It is back by the next morning."],
    ["off-site", "Off site", "It is away for a day or more, or goes by truck."],
  ];
  if (measured) {
    const [usual, slow] = [measured.medianHours, measured.slowHours].map((hours) => format.duration(hours * 60));
    ways.unshift(["scans", "As the scans show", `Half are back in ${usual}, nine in ten in ${slow}.`]);
  }

  return (
    <Stack gap="xs">
      <div>
        <Title order={3} fz="lg" id={title}>
          How do your sets get sterilized?
        </Title>
        <Text c="dimmed">
          Every number in the plan rests on this. {way === null ? meanwhile : "You can change it in Settings."}
        </Text>
      </div>
      <Radio.Group
        aria-labelledby={title}
        value={way}
        onChange={(chosen: Way) => {
          onWay(chosen);
          save({ ...value, ...settingsFor(chosen, known) });
        }}
      >
        <div className={classes.ways}>
          {ways.map(([choice, label, description]) => (
            <Radio.Card key={choice} value={choice}>
              <Text fw={600}>{label}</Text>
              <Text c="dimmed" size="xs">
                {description}
              </Text>
            </Radio.Card>
          ))}
        </div>
      </Radio.Group>
      {way === "same-day" && !hasTimes && (
        <Text role="status">
          No times of day are stored, so each set is counted once a day, and the plan may ask for more than you need. An
          export with start and end times is planned by the hour.
        </Text>
      )}
      {way === "off-site" && hasTimes && <TurnaroundEditor kinds={["days", "runs"]} value={value} onChange={save} />}
      {way === (hasTimes ? "same-day" : "off-site") && <TurnaroundFigures value={value} onChange={save} />}
      {error && <Input.Error role="alert">{error}</Input.Error>}
      {way !== null && <OpenDaysField />}
    </Stack>
  );
}
