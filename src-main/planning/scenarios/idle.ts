// The changes of a scenario that can have no effect, so that nobody takes "no difference" for a finding.
import { changesFor, placeBlocks } from "../../../src-shared/block-places.ts";
import { weekdayNames } from "../../../src-shared/days.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Scenario, Scope } from "../../../src-shared/model/scenario.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { reachOf } from "../../../src-shared/wording/scenario.ts";
import { blockWeek } from "../blocks/week.ts";
import { shelvesOf } from "../shelf/shelves.ts";
import { findSetType } from "../stocks/solve.ts";
import { narrowest } from "./apply.ts";

type Idle = [what: string, why: string | false];

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

/** For each change, the places of the set types that it reaches. */
function reached<Change extends { scope: Scope }>(hospital: Hospital, changes: readonly Change[]) {
  const changeFor = narrowest(hospital, changes);
  const places = Map.groupBy(hospital.setTypes.keys(), (place) => changeFor(hospital.setTypes[place]));
  return changes.map((change) => ({ change, places: places.get(change) ?? [] }));
}

const OVERRIDDEN = "other changes reach all of its set types first";

function idleGrowth(hospital: Hospital, { growth }: Scenario): Idle[] {
  const all = reached(hospital, growth);
  const grows = growth.some(({ percent }) => percent !== 0);
  return all.map(({ change: { scope, percent }, places }) => [
    `The growth of ${reachOf(scope)}`,
    // A growth of 0 has a use beside a wider one: it holds its set types still.
    places.length === 0 ? OVERRIDDEN : percent === 0 && (scope.kind === "all" || !grows) && "it is 0%",
  ]);
}

function idleTurnarounds(hospital: Hospital, changed: Hospital, scenario: Scenario): Idle[] {
  const changes = [...scenario.daysAway, ...scenario.turnarounds];
  if (changes.length === 0 && scenario.departmentHours === null) return [];
  const [today, then] = [hospital, changed].map((each) => {
    const { turnaroundFor } = shelvesOf(each);
    return each.setTypes.map((setType) => turnaroundFor(setType));
  });
  const whyFor = (places: number[]) => {
    if (places.some((place) => !isSame(today[place], then[place]))) return false;
    const wanted = (place: number) => turnaroundOf(changed.setTypes[place], changed.settings);
    if (places.some((place) => !isSame(wanted(place), then[place]))) return "too few of its uses have a time of day";
    return places.length === 0 ? OVERRIDDEN : "it is the same as today";
  };
  // The hospital's turnaround and the department's hours are one thing, and are judged as one.
  const withTurnaround = scenario.turnarounds.some(({ scope }) => scope.kind === "all");
  const whyHours = () =>
    then.some(({ kind }) => kind === "hours")
      ? !withTurnaround && whyFor([...then.keys()])
      : "no turnaround is in hours";
  return [
    ...reached(hospital, changes).map(({ change, places }): Idle => [
      `The turnaround for ${reachOf(change.scope)}`,
      whyFor(places),
    ]),
    ["The change of the department's hours", scenario.departmentHours !== null && whyHours()],
  ];
}

function idleGoals({ settings }: Hospital, changed: Hospital, scenario: Scenario): Idle[] {
  const goal = scenario.protocol ? "cost" : changed.settings.objective;
  const hasTarget = changed.setTypes.some(({ target, price }) => target === null && (goal === "service" || !price));
  const isToday = goal === settings.objective;
  const whyTarget = () => {
    if (goal === "cases") return "the goal is complete cases";
    if (!hasTarget) return goal === "cost" ? "the goal is the lowest cost" : "every set type has a target of its own";
    return isToday && scenario.target === settings.target && "it is the same as today";
  };
  const whyCases = () =>
    goal === "cases"
      ? isToday && scenario.caseTarget === settings.caseTarget && "it is the same as today"
      : "the scenario has another goal";
  const whyGoal = () =>
    scenario.protocol
      ? scenario.objective !== "cost" && "a way of handling shortages always plans for the lowest cost"
      : isToday && "it is the same as today";
  return [
    ["The service target", scenario.target !== null && whyTarget()],
    ["The case target", scenario.caseTarget !== null && whyCases()],
    ["The goal", scenario.objective !== null && whyGoal()],
  ];
}

function idleLinks(hospital: Hospital, { links }: Scenario): Idle[] {
  return links.map(({ set, canCover, substitutionCost }) => {
    const today = findSetType(hospital, set);
    const isToday =
      nameKey(today.canCover ?? "") === nameKey(canCover ?? "") &&
      (canCover === null || today.substitutionCost === substitutionCost);
    return [`The link of ${set}`, isToday && "it is the same as today"];
  });
}

function idleBlocks(hospital: Hospital, { blocks: added, moves }: Scenario): Idle[] {
  const staysPut = () => {
    const { blocks } = blockWeek(hospital);
    return changesFor(blocks, placeBlocks(blocks, moves).placed).length === 0;
  };
  return [
    ...added.map(({ weekday, uses }): Idle => [
      `The new ${weekdayNames[weekday]} block`,
      uses.every(({ quantity }) => quantity === 0) && "it uses no sets",
    ]),
    ["Moving blocks", moves.length > 0 && staysPut() && "every block ends on its own weekday"],
  ];
}

/** `changed` is the hospital in the scenario. */
export function idleChanges(hospital: Hospital, changed: Hospital, scenario: Scenario): string[] {
  return [
    ...idleGrowth(hospital, scenario),
    ...idleBlocks(hospital, scenario),
    ...idleTurnarounds(hospital, changed, scenario),
    ...idleLinks(hospital, scenario),
    ...idleGoals(hospital, changed, scenario),
  ].flatMap(([what, why]) => (why === false ? [] : [`${what} has no effect: ${why}.`]));
}
