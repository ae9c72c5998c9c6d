import { Button, Checkbox, Chip, Group, Popover, Stack, Text } from "@mantine/core";
import { IconAlertTriangle, IconCalendarOff, IconPinFilled } from "@tabler/icons-react";
import { useState, type ComponentProps, type CSSProperties } from "react";
import { weekdayNames, type Weekday } from "../../../../src-shared/days.ts";
import { listed } from "../../../../src-shared/format.ts";
import type { BlockRule } from "../../../../src-shared/model/block-changes.ts";
import { blockLabel, blockName } from "../../../../src-shared/wording/blocks.ts";
import { useFormat } from "../../../data/index.ts";
import classes from "./blocks.module.css";
import type { Edit, Tile } from "./grid.ts";

interface ActionProps {
  tile: Tile;
  weekdays: readonly Weekday[];
  rule: BlockRule;
  onEdit: (edit: Edit) => void;
  /** Starts choosing the block to swap this one with. */
  onSwap: () => void;
  onRule: (rule: BlockRule) => void;
}

interface Props extends ActionProps {
  /** The set type whose peak is shown. */
  peakOf: string | null;
  /** While a swap is being chosen: its first block, if this one can be the second. */
  swapWith: Tile | "not-this" | undefined;
  button: ComponentProps<"button">;
}

const short = (weekday: Weekday) => weekdayNames[weekday].slice(0, 3);

function stateOf({ isCopy, weekday, of }: Tile): string | null {
  if (isCopy) return `New, like ${short(of.weekday)}`;
  if (weekday === null) return "Ended";
  return weekday === of.weekday ? null : `From ${weekdayNames[of.weekday]}`;
}

export function BlockTile({ peakOf, swapWith, button, ...actions }: Props) {
  const format = useFormat();
  const { tile, rule, onEdit, onSwap } = actions;
  const [opened, setOpened] = useState(false);
  const state = stateOf(tile);
  const uses = tile.of.sets.find(({ name }) => name === peakOf)?.uses;
  const closing =
    <Args extends unknown[]>(act: (...args: Args) => void) =>
    (...args: Args) => {
      setOpened(false);
      act(...args);
    };

  function press() {
    if (swapWith === undefined) setOpened(!opened);
    else if (swapWith !== "not-this") onEdit({ kind: "swap", place: swapWith.place, other: tile.place });
  }

  return (
    <Popover opened={opened} onChange={setOpened} position="right-start" width={320} shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <button
          type="button"
          className={classes.tile}
          data-place={tile.place}
          data-state={tile.weekday === null ? "ended" : state ? "changed" : undefined}
          data-faded={swapWith === "not-this" || (peakOf !== null && uses === undefined) || undefined}
          style={{ "--share": Math.min(1, 2.5 * tile.share) } as CSSProperties}
          onClick={press}
          {...button}
        >
          <span className={classes.name}>
            {blockName(tile.of.name)}
            {!tile.isCopy && rule.pinned && <IconPinFilled size={14} role="img" aria-label="Pinned" />}
            {!tile.isCopy && !rule.pinned && rule.ruledOut.length > 0 && (
              <IconCalendarOff size={14} role="img" aria-label={`Not on ${listed(rule.ruledOut.map(short), 7)}`} />
            )}
          </span>
          <span className={classes.detail}>
            {uses === undefined ? tile.of.specialty : `${format.decimal(Math.max(0.1, uses))} a day`}
            {tile.share >= 0.05 && `, ${format.share(tile.share)} of the peak`}
          </span>
          {state && <span className={classes.state}>{state}</span>}
          {tile.clashes && (
            <span className={classes.clash}>
              <IconAlertTriangle size={13} aria-hidden /> Two rooms at once
            </span>
          )}
        </button>
      </Popover.Target>
      <Popover.Dropdown>
        <Actions {...actions} onEdit={closing(onEdit)} onSwap={closing(onSwap)} />
      </Popover.Dropdown>
    </Popover>
  );
}

function Actions({ tile, weekdays, rule, onEdit, onSwap, onRule }: ActionProps) {
  const format = useFormat();
  const { of, place, isCopy } = tile;
  const dayButtons = (label: string, kind: "move" | "copy") => (
    <Group gap={4} role="group" aria-label={label}>
      <Text fz={13} w="100%">
        {label}
      </Text>
      {weekdays.map((to) => (
        <Button
          key={to}
          size="compact-sm"
          variant="default"
          aria-label={weekdayNames[to]}
          disabled={kind === "move" && to === tile.weekday}
          onClick={() => onEdit({ kind, place, to })}
        >
          {short(to)}
        </Button>
      ))}
    </Group>
  );
  const facts = [
    of.cases !== null && `About ${format.decimal(of.cases)} cases a day`,
    `${of.cases === null ? "In" : "in"} ${format.share(of.share)} of weeks`,
    of.surgeons.length > 0 && `with ${listed(of.surgeons)}`,
  ];

  return (
    <Stack gap={10} style={{ overflowWrap: "anywhere" }}>
      <div>
        <Text fw={620}>{blockLabel(of.name, of.weekday)}</Text>
        <Text c="dimmed" fz={13}>
          {facts.filter(Boolean).join(", ")}. Uses a day:{" "}
          {listed(
            of.sets.map(({ name, uses }) => `${name}\u00a0(${format.decimal(Math.max(0.1, uses))})`),
            6,
          )}
          .
        </Text>
      </div>
      {dayButtons("Move to", "move")}
      {dayButtons("Add a block like it on", "copy")}
      {tile.weekday !== null && (
        <Group gap={4}>
          <Button size="compact-sm" variant="default" onClick={onSwap}>
            Swap with…
          </Button>
          <Button size="compact-sm" variant="default" onClick={() => onEdit({ kind: "move", place, to: null })}>
            {isCopy ? "Remove this copy" : "End this block"}
          </Button>
        </Group>
      )}
      {!isCopy && (
        <Stack gap={6} className={classes.rules}>
          <Checkbox
            label="Pin it: never suggest moving it"
            checked={rule.pinned}
            onChange={({ target }) => onRule({ ...rule, pinned: target.checked })}
          />
          {!rule.pinned && (
            <Group gap={4} role="group" aria-label="Never suggest it on">
              <Text fz={13} w="100%">
                Never suggest it on
              </Text>
              {weekdays
                .filter((day) => day !== of.weekday)
                .map((day) => (
                  <Chip
                    key={day}
                    size="xs"
                    checked={rule.ruledOut.includes(day)}
                    onChange={(out) =>
                      onRule({
                        ...rule,
                        ruledOut: out ? [...rule.ruledOut, day] : rule.ruledOut.filter((other) => other !== day),
                      })
                    }
                  >
                    {short(day)}
                  </Chip>
                ))}
            </Group>
          )}
        </Stack>
      )}
      <Text c="dimmed" fz={12}>
        On the grid, Shift with the left or right arrow moves a block.
      </Text>
    </Stack>
  );
}
