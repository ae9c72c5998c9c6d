import { Button, Group, Stack, Text, Title } from "@mantine/core";
import type { Output } from "../../../src-shared/contract/calls.ts";
import { listed } from "../../../src-shared/format.ts";
import type { FileKind } from "../../../src-shared/model/reading.ts";
import { links } from "../../app/links.ts";
import { Notice, Notices } from "../../components/index.ts";
import { useCall, useFormat, useImport, useStatus } from "../../data/index.ts";
import { MergeSuggestions } from "../data/MergeSuggestions.tsx";
import { DaysAwayRow, OpenDaysField } from "../settings/turnaround-fields.tsx";
import classes from "./import.module.css";

interface StoredProps {
  stored: Output<"imports.commit">;
  kinds: FileKind[];
  onClose: () => void;
}

/** What an import stored, and the most useful next step. */
export function Stored({ stored, kinds, onClose }: StoredProps) {
  const format = useFormat();
  const { uses } = useStatus();
  const { pickFiles } = useImport();
  const setTypes = useCall("setTypes.list", {}).data;
  const imports = useCall("imports.list", {}).data;
  const suggestions = useCall("merges.suggest", {}).data ?? [];
  const hasLog = uses > 0 || kinds.includes("log");
  const isFirstLog = imports?.findLast((one) => !one.undone && one.kinds.includes("log"))?.id === stored.id;
  const onlyBookings = kinds.includes("bookings") && !kinds.includes("log");
  const uncounted = hasLog && setTypes?.every(({ owned }) => owned === null);
  // A name that has just been merged away is no longer new.
  const stillThere = setTypes && new Set(setTypes.map(({ name }) => name));
  const added = stored.newSetTypes.filter((name) => stillThere?.has(name) ?? true);
  const onward = (label: string, href: string, primary = true) => (
    <Button
      component="a"
      href={href}
      onClick={onClose}
      variant={primary ? "filled" : "default"}
      data-autofocus={primary || undefined}
    >
      {label}
    </Button>
  );

  return (
    <Stack gap="sm">
      <Notice tone="good">{format.message(stored.summary)}</Notice>
      {isFirstLog && (
        <div>
          <Title order={3}>How soon is a used set back?</Title>
          <Text c="dimmed" mb={6}>
            Every number in the plan rests on this, and a log cannot tell it.
          </Text>
          <Stack gap="xs">
            <DaysAwayRow />
            <OpenDaysField />
          </Stack>
        </div>
      )}
      <MergeSuggestions suggestions={suggestions} />
      <Notices messages={stored.notices} />
      {added.length > 0 && (
        <Text style={{ overflowWrap: "anywhere" }}>
          <b>{format.count(added.length, "new set type")}: </b>
          {listed(added, 8)}
        </Text>
      )}
      {uncounted && (
        <Text c="dimmed">
          The plan can already say how many of each to own. Give it the sets you own and their prices, and it also says
          what to buy.
        </Text>
      )}
      <Group justify="flex-end" gap="xs" className={classes.onward}>
        <Button variant="subtle" onClick={onClose}>
          Done
        </Button>
        {uncounted && onward("Enter what I own", links.to("data", { tab: "sets" }), false)}
        {onlyBookings && onward("See the schedule", links.to("schedule"))}
        {!onlyBookings && hasLog && onward("See the plan", links.to(uncounted ? "recommendations" : "overview"))}
        {!onlyBookings && !hasLog && (
          <Button data-autofocus onClick={() => pickFiles()}>
            Import a usage log
          </Button>
        )}
      </Group>
    </Stack>
  );
}
