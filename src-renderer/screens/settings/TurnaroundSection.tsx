import { Anchor, Input } from "@mantine/core";
import { links } from "../../app/links.ts";
import { Notice, Section, TurnaroundEditor } from "../../components/index.ts";
import { useCall, useFormat, useStatus } from "../../data/index.ts";
import { useSettingsGroup } from "./useSetting.ts";

export function TurnaroundSection() {
  const format = useFormat();
  const { uses, kept } = useStatus();
  const { value, save, error } = useSettingsGroup("turnaround", "daysAway", "departmentHours", "leadMinutes");
  const hasScans = (kept?.cycles ?? 0) > 0;
  const { data } = useCall("plan.measured", {}, { enabled: hasScans });
  const measured = hasScans && data?.measured;
  const scans = measured
    ? ` Your scans show half of sets back in ${format.duration(measured.medianHours * 60)}, and nine in ten in ${format.duration(measured.slowHours * 60)}.`
    : "";
  const lacksTimes = uses > 0 && !kept?.hasTimes;
  return (
    <Section title="Turnaround" description={`How soon a used set is sterile again. Every number rests on it.${scans}`}>
      <TurnaroundEditor
        kinds={lacksTimes ? ["days"] : hasScans ? undefined : ["days", "hours", "runs"]}
        value={value}
        onChange={save}
      />
      {error && <Input.Error role="alert">{error}</Input.Error>}
      {lacksTimes && (
        <Notice tone={value.turnaround ? "warn" : "neutral"}>
          Planning by the hour needs times of day, and none are stored. Import an export with start and end times, and{" "}
          <Anchor href={links.to("data", { tab: "cases" })}>keep them</Anchor>.
        </Notice>
      )}
      {kept?.hasTimes && value.turnaround === null && (
        <Notice>
          Your log has times of day. If a set can serve two cases in a day, plan by the hour: counted once a day, you
          seem to need more sets than you do.
        </Notice>
      )}
    </Section>
  );
}
