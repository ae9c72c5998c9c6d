// The geometry of the picture of a day, which screen and paper share.

import { MINUTES_PER_DAY } from "../../src-shared/minutes.ts";
import type { DayPicture, DayStep } from "../../src-shared/model/set-detail.ts";

/** From the bottom up. */
export const dayBands = ["inUse", "reprocessing", "onShelf", "borrowed", "lacking"] as const;
export type DayBand = (typeof dayBands)[number];

export const dayBandLabels: Record<DayBand, string> = {
  inUse: "In use",
  reprocessing: "In reprocessing",
  onShelf: "On the shelf",
  borrowed: "With a substitute",
  lacking: "Found no set",
};

const heightOf = (step: DayStep, bands: readonly DayBand[]) => bands.reduce((sets, band) => sets + step[band], 0);

/** A band's outline, as [minute, sets] corners: along its top, and back along its bottom. */
export function bandOutline({ steps }: DayPicture, band: DayBand): [number, number][] {
  const edge = (bands: readonly DayBand[]) =>
    steps.flatMap((step, at): [number, number][] => [
      [step.time, heightOf(step, bands)],
      [steps[at + 1]?.time ?? MINUTES_PER_DAY, heightOf(step, bands)],
    ]);
  const place = dayBands.indexOf(band);
  return [...edge(dayBands.slice(0, place + 1)), ...edge(dayBands.slice(0, place)).reverse()];
}

/** The most sets that any of these days must show, so that pictures side by side share one scale. */
export const tallestOf = (days: readonly DayPicture[], ...marks: number[]): number =>
  Math.max(1, ...marks, ...days.flatMap(({ steps }) => steps.map((step) => heightOf(step, dayBands))));

export const stepAt = ({ steps }: DayPicture, time: number): DayStep =>
  steps.findLast((step) => step.time <= time) ?? steps[0];
