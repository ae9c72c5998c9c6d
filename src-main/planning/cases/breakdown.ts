import type { CaseBreakdown, CaseGroup } from "../../../src-shared/model/cases.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import { NameList, NONE, type NamedColumn } from "../../../src-shared/model/use-records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import type { Task } from "../../../src-shared/task.ts";
import { forEachShort } from "../../solver/cases/queues.ts";
import type { Supposing } from "../model/set-model.ts";
import { solveHospital } from "../stocks/solve.ts";
import { caseloadOf, divide, knownCases, type Caseload } from "./caseload.ts";
import { caseFigures } from "./figures.ts";

const MOST_LACKING = 3;

interface Naming {
  names: readonly string[];
  placeOf: (ofCase: number) => number;
}

/** A case takes the specialty of its least used set type that has one: the common sets go to every specialty's cases. */
function bySpecialty(caseload: Caseload, sets: readonly SetPlan[]): Naming {
  const specialties = new NameList();
  const places = new Int32Array(caseload.count).fill(NONE);
  for (const { name, specialty } of sets.toSorted((a, b) => b.usesPerYear - a.usesPerYear)) {
    if (specialty === null) continue;
    const place = specialties.placeOf(specialty);
    for (const ofCase of caseload.queueOf(name)) places[ofCase] = place;
  }
  return { names: specialties.names, placeOf: (ofCase) => places[ofCase] };
}

/** For each part, the cases a year that lack each set type today. */
function lackingIn(caseload: Caseload, sets: readonly SetPlan[], parts: number, partOf: (ofCase: number) => number) {
  const lacking = Array.from({ length: parts }, () => new Map<string, number>());
  const lastLacked = new Int32Array(caseload.count).fill(NONE);
  sets.forEach(({ name, now }, set) =>
    forEachShort(caseload.queueOf(name), now?.fillRate ?? 1, (ofCase, chance) => {
      if (lastLacked[ofCase] === set) return;
      lastLacked[ofCase] = set;
      const ofPart = lacking[partOf(ofCase)];
      ofPart.set(name, (ofPart.get(name) ?? 0) + chance / caseload.years);
    }),
  );
  return lacking.map((ofPart) =>
    Array.from(ofPart, ([name, casesPerYear]) => ({ name, casesPerYear }))
      .sort((a, b) => b.casesPerYear - a.casesPerYear || compareNames(a.name, b.name))
      .slice(0, MOST_LACKING),
  );
}

const incomplete = ({ known, after }: CaseGroup) => (known?.now ?? after).incompletePerYear;

/** Null without cases. */
export async function caseBreakdown(
  hospital: Hospital,
  supposing: Supposing,
  task: Task,
): Promise<CaseBreakdown | null> {
  const { groups } = await solveHospital(hospital, supposing, task);
  const caseload = caseloadOf(hospital, supposing, groups);
  if (!caseload) return null;
  const sets = groups.flatMap((group) => group.sets);
  const known = knownCases(caseload, groups);
  const figuresOf = caseFigures(caseload, groups);

  const groupsOf = ({ names, placeOf }: Naming): CaseGroup[] => {
    task.check();
    // The cases with no name come first.
    const [parts, partOf] = [names.length + 1, (ofCase: number) => placeOf(ofCase) - NONE];
    const lacking = lackingIn(caseload, sets, parts, partOf);
    const knownPartOf = (ofCase: number) => (known.partOf(ofCase) === NONE ? NONE : partOf(ofCase));
    const found = figuresOf(divide(caseload, parts, partOf), divide(caseload, parts, knownPartOf)).flatMap(
      (figures, part) =>
        figures ? [{ name: part === 0 ? null : names[part - 1], ...figures, lacking: lacking[part] }] : [],
    );
    return found.every(({ name }) => name === null)
      ? []
      : found.sort((a, b) => incomplete(b) - incomplete(a) || compareNames(a.name ?? "", b.name ?? ""));
  };
  const by = (column: NamedColumn) =>
    groupsOf({ names: caseload.namesOf(column), placeOf: (ofCase) => caseload.placeOf(column, ofCase) });

  const [surgeon, block] = [by("surgeon"), by("block")];
  const surgeons = new Set(surgeon.map(({ name }) => name));
  return {
    specialty: groupsOf(bySpecialty(caseload, sets)),
    procedure: by("procedure"),
    surgeon,
    // Without a column of their own, blocks are named after their surgeons, and would only repeat them.
    block: block.every(({ name }) => surgeons.has(name)) ? [] : block,
  };
}
