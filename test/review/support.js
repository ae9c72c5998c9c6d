import { planHospital } from "../../src-main/planning/plan.ts";
import { baselineOf } from "../../src-main/planning/review/baseline.ts";
import { reviewHospital } from "../../src-main/planning/review/review.ts";
import { toDay } from "../../src-shared/days.ts";
import { dailyCountsOf, joinRecords } from "../../src-shared/model/use-records.ts";
import { unwatched } from "../../src-shared/task.ts";
import { onSite } from "../support/on-site.js";

/** An approval as the store would give it back. */
export async function approve(hospital, { names, cards = [], id = 1 } = {}) {
  const plan = await planHospital(hospital, {}, unwatched);
  const baseline = baselineOf(plan, { hospital, stored: hospital, cards, names });
  const { period, totals, lines } = baseline;
  const facts = { id, date: period.to, note: "", withdrawn: false, period, ...totals };
  return { ...facts, lines: names?.length ?? lines.length, setTypes: lines.length, baseline, renamed: new Map() };
}

export async function review(hospital, approvals, { cards = [], assuming } = {}) {
  const decisions = { approvals: [approvals].flat(), orders: [] };
  return (await reviewHospital({ hospital, decisions, cards, assuming }, unwatched)).review;
}

export const disturbed = ({ sets }) => sets.filter(({ action }) => action !== "keep").map(({ name }) => name);

/**
 * A hospital of 60 set types with a year's log, approved, and the year that follows. Of the set types used two to six
 * times a day, `rising` go up by 60% and `falling` down by as much.
 */
export async function approvedYear({ seed, settings, rising = 0, falling = 0 }) {
  const generated = onSite({ seed, owns: null });
  const perDay = ({ counts }) => counts.reduce((total, count) => total + count, 0) / 260;
  const aFewADay = generated.log.filter((use) => perDay(use) >= 2 && perDay(use) <= 6).map(({ name }) => name);
  const [rose, fell] = [aFewADay.slice(0, rising), aFewADay.slice(rising, rising + falling)];
  const factors = Object.fromEntries([...rose.map((name) => [name, 1.6]), ...fell.map((name) => [name, 0.4])]);
  const later = generated.later(1, rising + falling > 0 ? { factors } : {});
  const uses = joinRecords([generated.uses, later.uses]);
  const hospital = generated.hospital(settings, { log: dailyCountsOf(uses), detail: { ...generated.detail, uses } });
  const approval = await approve(generated.hospital(settings));
  const start = later.uses.day.reduce((first, day) => Math.min(first, day));
  return {
    rose,
    fell,
    reviewAfter: (weeks) => review(hospital, approval, { assuming: { to: toDay(start + Math.round(7 * weeks) - 1) } }),
  };
}

export const methods = { "by the day": { turnaround: null }, "by the hour": {} };

/** Half a year after the approval. */
export async function halfYearRates(settings, seeds) {
  const rates = { rises: 0, caught: 0, falls: 0, found: 0, unchanged: 0, disturbed: 0 };
  for (const seed of seeds) {
    const { rose, fell, reviewAfter } = await approvedYear({ seed, settings, rising: 3, falling: 3 });
    for (const { name, action } of (await reviewAfter(26)).sets) {
      const [of, hits, isHit] = rose.includes(name)
        ? ["rises", "caught", action === "buy"]
        : fell.includes(name)
          ? ["falls", "found", action === "release"]
          : ["unchanged", "disturbed", action !== "keep"];
      rates[of]++;
      rates[hits] += Number(isHit);
    }
  }
  return rates;
}

/** Twelve monthly reviews of a hospital in which nothing changes. */
export async function monthlyRates(settings, seeds) {
  const rates = { setTypes: 0, everDisturbed: 0, reviews: 0, quiet: 0, held: 0 };
  for (const seed of seeds) {
    const { reviewAfter } = await approvedYear({ seed, settings });
    const reviews = [];
    for (let month = 1; month <= 12; month++) reviews.push(await reviewAfter((month * 52) / 12));
    rates.setTypes += reviews[0].sets.length;
    rates.everDisturbed += new Set(reviews.flatMap(disturbed)).size;
    rates.reviews += reviews.length;
    rates.quiet += reviews.filter(({ sets }) => sets.every(({ reasons }) => reasons.length === 0)).length;
    rates.held += reviews.filter(({ promise }) => promise.verdict === "held").length;
  }
  return rates;
}
