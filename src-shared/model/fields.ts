import * as z from "zod";
import { isDay } from "../days.ts";
import { limits } from "../limits.ts";
import { tidyName } from "../names.ts";

// Each message completes a sentence that starts with the field's name: "Price must be ...".

export function wholeNumber(least: number, most: number) {
  const error = `must be a whole number from ${least} to ${most.toLocaleString("en")}`;
  return z.int({ error }).min(least, { error }).max(most, { error });
}

export function numberBetween(least: number, most: number) {
  const error = `must be a number from ${least} to ${most.toLocaleString("en")}`;
  return z.number({ error }).min(least, { error }).max(most, { error });
}

export const name = z
  .string({ error: "must be text" })
  .overwrite(tidyName)
  .min(1, { error: "must not be empty" })
  .max(limits.nameLength, { error: `must be at most ${limits.nameLength} characters long` });

export const day = z
  .string({ error: "must be a date" })
  .refine((text) => isDay(text) && text >= limits.firstDay && text <= limits.lastDay, {
    error: `must be a date from ${limits.firstDay} to ${limits.lastDay}, written year-month-day`,
  });

export const weekday = wholeNumber(0, 6);

export const openDays = z
  .array(weekday)
  .min(1, { error: "must include at least one weekday" })
  .overwrite((weekdays) => [...new Set(weekdays)].sort((a, b) => a - b));

export const money = z
  .number({ error: "must be an amount of money" })
  .min(0, { error: "must not be negative" })
  .max(limits.money, { error: "is too large" });

const targetError = "must be above 0% and at most 100%";
/** A fill rate, as a fraction. */
export const target = z.number({ error: targetError }).gt(0, { error: targetError }).max(1, { error: targetError });

export const stock = wholeNumber(0, limits.stock);
export const uses = wholeNumber(0, limits.usesPerDay);
export const daysAway = wholeNumber(0, limits.daysAway);
export const lifeYears = numberBetween(0.1, 100);
export const growthPercent = numberBetween(-99, 1000);
export const objective = z.enum(["service", "cost", "cases"], { error: "must be service, cost or cases" });
export const estimate = z.enum(["weekday", "observed", "poisson"], { error: "must be weekday, observed or poisson" });

export type Objective = z.infer<typeof objective>;
export type Estimate = z.infer<typeof estimate>;
