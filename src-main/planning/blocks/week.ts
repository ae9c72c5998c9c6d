// The blocks as the user sees them.
import type { Block, BlockWeek } from "../../../src-shared/model/blocks.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import { memoOn } from "../memo.ts";
import { FEWEST_DAYS } from "./regular-days.ts";
import { timetableOf, weeksOf, type Timetable } from "./timetable.ts";

/** A surgeon who operates on this share of a block's days belongs to it. */
const REGULAR_SURGEON = 0.2;

const add = <Key>(totals: Map<Key, number>, key: Key, amount: number) =>
  totals.set(key, (totals.get(key) ?? 0) + amount);

/** What the rows of each source add up to. */
export const talliesOf = memoOn(({ records, sources, sourceOf }: Timetable) => {
  const tallies = sources.map(() => ({
    days: new Set<number>(),
    cases: new Set<number>(),
    uses: new Map<number, number>(),
    surgeonDays: new Map<number, Set<number>>(),
  }));
  const usesByName = new Float64Array(records.names.block.length);
  records.day.forEach((day, row) => {
    const source = sourceOf(row, day);
    if (source === NONE || records.quantity[row] === 0) return;
    const { days, cases, uses, surgeonDays } = tallies[source];
    const surgeon = records.surgeon[row];
    days.add(day);
    add(uses, records.set[row], records.quantity[row]);
    if (records.case[row] !== NONE) cases.add(records.case[row]);
    if (surgeon !== NONE) surgeonDays.set(surgeon, (surgeonDays.get(surgeon) ?? new Set<number>()).add(day));
    if (records.block[row] !== NONE) usesByName[records.block[row]] += records.quantity[row];
  });
  const bySource = tallies.map(({ days, cases, uses, surgeonDays }) => ({
    days: days.size,
    cases: cases.size,
    uses,
    surgeons: [...surgeonDays].filter(([, own]) => own.size >= REGULAR_SURGEON * days.size).map(([surgeon]) => surgeon),
  }));
  return { bySource, usesByName };
});

const NEEDS_COLUMN = "Blocks need a log with a Surgeon, Block or Room column, imported with its times and cases kept.";
const NOTHING_REGULAR =
  "Nobody in the log has a regular weekday. " +
  `A block needs at least ${FEWEST_DAYS} dates on one weekday, about every week or every other week.`;

function blocksOf(timetable: Timetable, setTypes: readonly SetType[]): Block[] {
  const { records, sources, blockCount } = timetable;
  const { bySource } = talliesOf(timetable);
  const specialtyByKey = new Map(setTypes.map(({ name, specialty }) => [nameKey(name), specialty]));
  const specialties = records.names.set.map((name) => specialtyByKey.get(nameKey(name)) ?? null);
  const totals = new Map<number, number>();
  for (const { uses } of bySource) for (const [set, count] of uses) add(totals, set, count);

  return sources.slice(0, blockCount).map((source, block) => {
    const { days, cases, uses, surgeons } = bySource[block];
    const name = records.names.block[source.name];
    // A set type that everyone uses says little about a block, so each counts by the block's share of its use.
    const votes = new Map<string | null, number>();
    for (const [set, count] of uses) add(votes, specialties[set], count ** 2 / (totals.get(set) ?? count));
    return {
      name,
      weekday: source.weekday,
      share: days / source.dates.length,
      cases: cases === 0 ? null : cases / days,
      specialty: [...votes].sort((a, b) => b[1] - a[1])[0][0],
      surgeons: surgeons
        .map((surgeon) => records.names.surgeon[surgeon])
        .filter((surgeon) => nameKey(surgeon) !== nameKey(name))
        .sort(compareNames),
      sets: [...uses]
        .map(([set, count]) => ({ name: records.names.set[set], uses: count / days }))
        .sort((a, b) => b.uses - a.uses || compareNames(a.name, b.name)),
    };
  });
}

function weekOf(timetable: Timetable, setTypes: readonly SetType[]): BlockWeek {
  const { records, sources, blockCount, ended } = timetable;
  const { bySource, usesByName } = talliesOf(timetable);
  const weeks = weeksOf(timetable);
  const holders = new Set(sources.map(({ name }) => name));
  const uses = bySource.map((tally) => sum([...tally.uses.values()]));
  const isNamed = records.block.some((name) => name !== NONE);
  return {
    lacking: blockCount > 0 ? null : isNamed ? NOTHING_REGULAR : NEEDS_COLUMN,
    blocks: blocksOf(timetable, setTypes),
    irregular: records.names.block
      .map((name, place) => ({ name, usesPerWeek: usesByName[place] / weeks, ended: ended.has(place) }))
      .filter((each, place) => !holders.has(place) && (each.usesPerWeek > 0 || each.ended))
      .sort((a, b) => b.usesPerWeek - a.usesPerWeek || compareNames(a.name, b.name)),
    backgroundShare: blockCount === 0 ? 1 : sumOf(uses.slice(blockCount), (count) => count) / sum(uses),
  };
}

const kept = memoOn((timetable: Timetable) => memoOn((setTypes: readonly SetType[]) => weekOf(timetable, setTypes)));

export const blockWeek = (hospital: Hospital): BlockWeek => kept(timetableOf(hospital))(hospital.setTypes);
