import { toDay } from "../../src-shared/days.ts";
import { createFormat, type Format } from "../../src-shared/format.ts";
import { dayOf, timeOf, toClock } from "../../src-shared/minutes.ts";
import type { LogReplay } from "../../src-shared/model/evidence.ts";
import type { Replay } from "../../src-shared/model/set-detail.ts";
import { logReplaySentences, replaySentence, shortageSentences } from "../../src-shared/wording/replay.ts";
import { labelled, resultWorkbook, type Basis } from "./basis.ts";
import { table, type Sheet } from "./table.ts";

export function replayWorkbook(replay: LogReplay, basis: Omit<Basis, "period">): Promise<Uint8Array> {
  const sheet = table(
    "Replay",
    replay.sets,
    [
      ["Set", "text", (set) => set.name],
      ["Uses", "whole", (set) => set.uses],
      ["Short", "whole", (set) => set.short],
      ["Served by a substitute", "whole", (set) => set.covered],
      ["Uses served", "service", ({ uses, short }) => (short === null || uses === 0 ? null : 1 - short / uses)],
    ],
    { notes: logReplaySentences(replay, createFormat(basis.settings)) },
  );
  return resultWorkbook([sheet], { ...basis, period: replay.period }, labelled("Note", replay.notices));
}

/** One set type's replay: each shortage by the hour, and each short day by the day. */
export function replaySheets(replay: Replay, target: number, format: Format): Sheet[] {
  if (replay.uses === 0) return [];
  const notes = [replaySentence(replay, format, target), ...shortageSentences(replay, format)];
  const { timed, shortDays } = replay;
  if (!timed) {
    return [
      table(
        "Replay",
        shortDays,
        [
          ["Short day", "day", ({ date }) => date],
          ["Uses", "whole", ({ uses }) => uses],
          ["On the shelf", "whole", ({ onShelf }) => onShelf],
          ["Short", "whole", ({ short }) => short],
        ],
        { notes },
      ),
    ];
  }
  if (timed.shortUses.length < replay.shortages)
    notes.push(`The latest ${format.whole(timed.shortUses.length)} are listed.`);
  return [
    table(
      "Replay",
      timed.shortUses,
      [
        ["Date", "day", ({ at }) => toDay(dayOf(at))],
        ["Needed at", "text", ({ at }) => toClock(timeOf(at))],
        ["Procedure", "text", ({ procedure }) => procedure],
        [
          "Minutes until the next set was back",
          "whole",
          ({ at, nextBack }) => (nextBack === null ? null : nextBack - at),
        ],
      ],
      { notes },
    ),
  ];
}
