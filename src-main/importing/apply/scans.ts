import type { DayNumber } from "../../../src-shared/days.ts";
import { dayOf, MINUTES_PER_DAY, type Minute } from "../../../src-shared/minutes.ts";
import { NONE, type SetCycles } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { LONGEST_USE } from "../values/times.ts";
import { remembering } from "../vocabulary/words.ts";
import { reasons } from "./fate.ts";
import { Uses } from "./uses.ts";

// A use lasts until its copy comes back, and its turnaround from then until the copy is on the shelf.

/** A copy that takes longer was lost or at repair, and not in reprocessing. */
const LONGEST_CYCLE = 30 * MINUTES_PER_DAY;
/** A copy that is scanned as used again within so many minutes, and not reprocessed, is still in its use. */
const DOUBLE_SCAN = 15;
/** Within one minute, a copy reaches the shelf before it is used. */
const steps = ["back", "shelf", "use"] as const;

interface Scan {
  minute: Minute;
  step: number;
  /** Of a use, its place. Of another scan, its set type. */
  of: number | string;
}

export class ScanLog {
  readonly #copies = new Map<string, number>();
  readonly #scans: Scan[][] = [];

  /** A short number tells a copy only among those of its set type. */
  copyOf(code: Cell, set: string): number {
    const text = textOf(code).trim().toUpperCase();
    if (text === "") return NONE;
    const key = text.length > 3 ? text : `${set}\n${text}`;
    return this.#copies.get(key) ?? this.#copies.set(key, this.#copies.size).size - 1;
  }

  note(copy: number, minute: Minute, step: (typeof steps)[number], of: Scan["of"]): void {
    if (copy !== NONE && minute !== NONE) (this.#scans[copy] ??= []).push({ minute, step: steps.indexOf(step), of });
  }

  /** Ends the uses that have no end of their own, and gives the turnarounds of each set type. */
  follow(uses: Uses, lastDay: DayNumber): SetCycles[] {
    if (this.#scans.length === 0) return [];
    const [days, starts, ends] = [uses.column("day"), uses.column("start"), uses.toChange("end")];
    uses.column("copy").forEach((copy, use) => days[use] !== NONE && this.note(copy, starts[use], "use", use));
    const cycles: { set: string; from: Minute; minutes: number }[] = [];
    this.#scans.forEach((scans) => {
      let open: Scan | undefined;
      for (const scan of scans.sort((a, b) => a.minute - b.minute || a.step - b.step)) {
        const [step, since] = [steps[scan.step], scan.minute - (open?.minute ?? 0)];
        if (step === "use" && open?.step === scan.step && since <= DOUBLE_SCAN) {
          uses.drop([Number(scan.of)], reasons.doubleScan);
          continue;
        }
        // A second scan in decontamination starts no new turnaround.
        if (step === "back" && open?.step === scan.step) continue;
        if (step === "back" && typeof open?.of === "number" && ends[open.of] === NONE && since <= LONGEST_USE)
          ends[open.of] = scan.minute;
        if (step === "shelf" && typeof open?.of === "string" && since <= LONGEST_CYCLE && dayOf(open.minute) <= lastDay)
          cycles.push({ set: open.of, from: open.minute, minutes: since });
        open = step === "shelf" ? undefined : scan;
      }
    });
    cycles.sort((a, b) => a.from - b.from || a.minutes - b.minutes);
    const keyOf = remembering(nameKey);
    return Array.from(Map.groupBy(cycles, ({ set }) => keyOf(set)).values(), (own) => {
      return {
        name: own[0].set,
        days: Int32Array.from(own, ({ from }) => dayOf(from)),
        minutes: Int32Array.from(own, ({ minutes }) => minutes),
      };
    });
  }
}
