import { Button, Group, Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useEffect, useRef, useState, type DragEvent, type KeyboardEvent } from "react";
import { ruleOf, type Placed } from "../../../../src-shared/block-places.ts";
import { weekdayNames, type Weekday } from "../../../../src-shared/days.ts";
import type { BlockChange, BlockRule } from "../../../../src-shared/model/block-changes.ts";
import type { Block, Peak } from "../../../../src-shared/model/blocks.ts";
import { blockLabel } from "../../../../src-shared/wording/blocks.ts";
import { useFormat, useSettings } from "../../../data/index.ts";
import { BlockTile } from "./BlockTile.tsx";
import classes from "./blocks.module.css";
import { canSwap, changesAfter, columnsOf, tilesOf, type Edit, type Tile } from "./grid.ts";

interface Props {
  blocks: readonly Block[];
  placed: readonly Placed[];
  peak: Peak | null;
  rules: readonly BlockRule[];
  onChange: (changes: BlockChange[]) => void;
  onRule: (rule: BlockRule) => void;
}

export function WeekGrid({ blocks, placed, peak, rules, onChange, onRule }: Props) {
  const format = useFormat();
  const { openDays } = useSettings();
  const grid = useRef<HTMLDivElement>(null);
  const tiles = tilesOf(blocks, placed, peak);
  const columns = columnsOf(tiles, openDays);
  const inColumn = (weekday: Weekday) => tiles.filter(({ column }) => column === weekday);
  const tileAt = (place: number | null) => tiles.find((tile) => tile.place === place);

  const [draggedPlace, setDragged] = useState<number | null>(null);
  const [swappingPlace, setSwapping] = useState<number | null>(null);
  const [dragged, swapping] = [tileAt(draggedPlace), tileAt(swappingPlace)];
  const [over, setOver] = useState<string | null>(null);
  // The grid is one stop for the Tab key. A block that changes columns is drawn anew, and must be given the focus again.
  const [focus, setFocus] = useState<{ place: number; takes: boolean }>({ place: -1, takes: false });
  const stop = tileAt(focus.place) ?? inColumn(columns[0]).at(0) ?? tiles[0];
  useEffect(() => {
    if (focus.takes) grid.current?.querySelector<HTMLElement>('[data-place][tabindex="0"]')?.focus();
  }, [focus]);
  useWindowEvent("keydown", ({ key }) => key === "Escape" && setSwapping(null));

  function make(edit: Edit) {
    onChange(changesAfter(blocks, placed, edit));
    setFocus({ place: edit.place, takes: true });
    setSwapping(null);
  }

  function onArrow(event: KeyboardEvent, tile: Tile) {
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0;
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0;
    if ((across === 0 && down === 0) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const reachable = event.shiftKey ? columns : columns.filter((weekday) => inColumn(weekday).length > 0);
    const column = reachable[reachable.indexOf(tile.column) + across] ?? tile.column;
    if (event.shiftKey) {
      if (column !== tile.column) make({ kind: "move", place: tile.place, to: column });
      return;
    }
    const there = inColumn(column);
    const row = Math.max(0, Math.min(there.length - 1, inColumn(tile.column).indexOf(tile) + down));
    setFocus({ place: there[row].place, takes: true });
  }

  /** Lets the dragged block be dropped here, where that would change something. */
  const dropping = (key: string, edit: Edit | false | undefined) =>
    edit && {
      "data-over": over === key || undefined,
      onDragOver: (event: DragEvent) => {
        event.preventDefault();
        event.stopPropagation();
        setOver(key);
      },
      onDragLeave: () => setOver(null),
      onDrop: (event: DragEvent) => {
        event.preventDefault();
        event.stopPropagation();
        setDragged(null);
        make(edit);
      },
    };

  return (
    <>
      <div ref={grid} className={classes.week}>
        {columns.map((weekday) => (
          <div
            key={weekday}
            role="group"
            aria-label={weekdayNames[weekday]}
            className={classes.day}
            {...dropping(
              `day ${weekday}`,
              dragged && dragged.weekday !== weekday && { kind: "move", place: dragged.place, to: weekday },
            )}
          >
            <div className={classes.dayName}>
              <b>{weekdayNames[weekday]}</b>
              <span>
                {peak
                  ? `${format.share(peak.weekdays[weekday])} of peaks`
                  : format.count(inColumn(weekday).filter((tile) => tile.weekday !== null).length, "block")}
              </span>
            </div>
            {inColumn(weekday).map((tile) => (
              <BlockTile
                key={tile.place}
                tile={tile}
                weekdays={columns}
                rule={ruleOf(rules, tile.of)}
                peakOf={peak?.set ?? null}
                swapWith={swapping && (canSwap(swapping, tile) ? swapping : "not-this")}
                onEdit={make}
                onSwap={() => {
                  setSwapping(tile.place);
                  setFocus({ place: tile.place, takes: true });
                }}
                onRule={onRule}
                button={{
                  tabIndex: tile === stop ? 0 : -1,
                  draggable: true,
                  onKeyDown: (event) => onArrow(event, tile),
                  onFocus: () => tile !== stop && setFocus({ place: tile.place, takes: false }),
                  onDragStart: ({ dataTransfer }) => {
                    dataTransfer.setData("application/x-trayplan-block", String(tile.place));
                    dataTransfer.effectAllowed = "move";
                    setDragged(tile.place);
                  },
                  onDragEnd: () => setDragged(null),
                  ...dropping(
                    `block ${tile.place}`,
                    dragged && canSwap(dragged, tile) && { kind: "swap", place: dragged.place, other: tile.place },
                  ),
                }}
              />
            ))}
          </div>
        ))}
      </div>
      {swapping && (
        <Group className={classes.prompt} justify="space-between" role="status">
          <Text fw={580}>Choose the block to swap with {blockLabel(swapping.of.name, swapping.column)}.</Text>
          <Button size="xs" variant="default" onClick={() => setSwapping(null)}>
            Cancel
          </Button>
        </Group>
      )}
    </>
  );
}
