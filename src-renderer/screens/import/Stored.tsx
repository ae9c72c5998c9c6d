import { Button, Group, Stack, Text } from "@mantine/core";
import { useState } from "react";
import type { Output } from "../../../src-shared/contract/calls.ts";
import { listed } from "../../../src-shared/format.ts";
import type { FilePreview } from "../../../src-shared/model/reading.ts";
import { links } from "../../app/links.ts";
import { Notice, Notices } from "../../components/index.ts";
import { useCall, useFormat, useImport, useStatus } from "../../data/index.ts";
import { MergeSuggestions } from "../data/MergeSuggestions.tsx";
import classes from "./import.module.css";
import { Sterilizing } from "./Sterilizing.tsx";
import type { Way } from "./ways.ts";

interface StoredProps {
  stored: Output<"imports.commit">;
  previews: FilePreview[];
  /** No earlier import kept times or cases, so the plan has been by the day so far. */
  isFirstKept: boolean;
  onClose: () => void;
  onPrint: () => void;
}

/** What an import stored, and the most useful next step. */
export function Stored({ stored, previews, isFirstKept, onClose, onPrint }: StoredProps) {
  const format = useFormat();
  const { uses } = useStatus();
  const { pickFiles } = useImport();
  const setTypes = useCall("setTypes.list", {}).data;
  const imports = useCall("imports.list", {}).data;
  const suggestions = useCall("merges.suggest", {}).data ?? [];
  const known = useCall("plan.measured", {}).data;
  const [way, setWay] = useState<Way | null>(null);
  const kinds = previews.map(({ kind }) => kind);
  // What the preview has just said is not said again.
  const unseen = stored.notices.filter(
    (notice) => !stored.warnings.includes(notice) && !previews.some(({ file }) => notice.startsWith(`${file}: `)),
  );
  const hasLog = uses > 0 || kinds.includes("log");
  const isFirstLog = imports?.findLast((one) => !one.undone && one.kinds.includes("log"))?.id === stored.id;
  const asksWay = (isFirstLog || isFirstKept) && hasLog;
  // A request that rests on an assumed turnaround can be wrong several times over, so the way to it waits for the answer.
  const isSettled = imports !== undefined && (!asksWay || way !== null);
  const onlyBookings = kinds.includes("bookings") && !kinds.includes("log");
  const uncounted = hasLog && setTypes?.every(({ owned }) => owned === null);
  const canRequest = hasLog && !onlyBookings && setTypes?.some(({ owned, price }) => owned !== null && price !== null);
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
      {asksWay && known && <Sterilizing known={known} way={way} onWay={setWay} />}
      <MergeSuggestions suggestions={suggestions} />
      <Notices messages={unseen} />
      {added.length > 0 && added.length < (setTypes?.length ?? 0) && (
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
        {canRequest && (
          <Button variant="default" disabled={!isSettled} onClick={onPrint}>
            Print the capital request
          </Button>
        )}
        {uncounted && (
          <Button variant="default" disabled={!isSettled} onClick={() => pickFiles("sets")}>
            Import what I own
          </Button>
        )}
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
