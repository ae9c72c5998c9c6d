import { createFormat } from "../../src-shared/format.ts";
import type { LogReplay } from "../../src-shared/model/evidence.ts";
import { logReplaySentences } from "../../src-shared/wording/replay.ts";
import { labelled, resultWorkbook, type Basis } from "./basis.ts";
import { table } from "./table.ts";

export function replayWorkbook(replay: LogReplay, basis: Omit<Basis, "period">): Uint8Array {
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
