// How far a simulated figure may be off, and the words that must go with it.
import type { Format } from "./format.ts";

type Figures = { error: number | null } | null;

/** Null when all are exact. */
export function largestError(figures: readonly Figures[]): number | null {
  const errors = figures.flatMap((one) => one?.error ?? []);
  return errors.length === 0 ? null : errors.reduce((a, b) => Math.max(a, b));
}

/** "±0.04%": the error of a simulated fill rate, rounded up. */
export const errorText = (error: number, format: Format): string =>
  `±${format.percent(Math.ceil(error * 10_000) / 10_000)}`;

/** Says that figures are simulated, and by how much they may be off. Empty when all are exact. */
export function simulationNote(figures: readonly Figures[], format: Format): string[] {
  const error = largestError(figures);
  if (error === null) return [];
  return [
    "Some of these figures are simulated, not exact. " +
      `Uses served are right to within ${errorText(error, format)}, 19 times in 20.`,
  ];
}
