import { Cards } from "../../../src-shared/cards.ts";
import type { KeptCases, MissingCards } from "../../../src-shared/model/records.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import {
  caseKeysOf,
  NONE,
  noRecords,
  rowsBy,
  type Detail,
  type UseRecords,
} from "../../../src-shared/model/use-records.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";

function byProcedure(records: UseRecords, isBooked: boolean) {
  return rowsBy(records, "procedure").flatMap((rows, place) => {
    const cases = sumOf(rows, (row) => records.quantity[row]);
    const surgeons = Array.from(rows, (row) => records.names.surgeon[records.surgeon[row]] ?? []).flat();
    return cases === 0 ? [] : { procedure: records.names.procedure[place], isBooked, cases, surgeons };
  });
}

/** The cases that took a known set, and those that took none that is known. */
function countCases({ uses, withoutCard }: Detail): { seen: number; unseen: number } {
  const isCounted = new Uint8Array(Math.max(caseKeysOf(uses), caseKeysOf(withoutCard)));
  const casesIn = ({ case: keys }: UseRecords, withoutKey: (row: number) => number) => {
    let cases = 0;
    for (let row = 0; row < keys.length; row++) {
      if (keys[row] === NONE) cases += withoutKey(row);
      else if (isCounted[keys[row]] === 0) cases += isCounted[keys[row]] = 1;
    }
    return cases;
  };
  return { seen: casesIn(uses, () => 0), unseen: casesIn(withoutCard, (row) => withoutCard.quantity[row]) };
}

export function describeDetail(detail: Detail | undefined): Omit<KeptCases, "period"> {
  if (!detail) return { records: 0, cases: 0, hasTimes: false, cycles: 0 };
  const parts = [detail.uses, detail.withoutCard];
  const { seen, unseen } = countCases(detail);
  return {
    records: sumOf(parts, ({ day }) => day.length),
    cases: seen + unseen,
    hasTimes: parts.some(({ start }) => start.some((minute) => minute !== NONE)),
    cycles: sumOf(detail.cycles, ({ days }) => days.length),
  };
}

export function missingCards(
  used: Detail | undefined,
  booked: Detail | undefined,
  lines: readonly CardLine[],
): MissingCards {
  const cards = new Cards(lines);
  const found = [
    ...byProcedure(used?.withoutCard ?? noRecords, false),
    ...byProcedure(booked?.withoutCard ?? noRecords, true),
  ];
  const procedures = Array.from(Map.groupBy(found, ({ procedure }) => nameKey(procedure)).values(), (parts) => {
    const [{ procedure }] = parts;
    const surgeons = cards.of(procedure).length > 0 ? parts.flatMap((part) => part.surgeons) : [];
    return {
      procedure,
      cases: sumOf(parts, (part) => (part.isBooked ? 0 : part.cases)),
      booked: sumOf(parts, (part) => (part.isBooked ? part.cases : 0)),
      surgeons: [...new Set(surgeons)].sort(compareNames),
    };
  });
  procedures.sort((a, b) => b.cases - a.cases || b.booked - a.booked || compareNames(a.procedure, b.procedure));
  const { seen, unseen } = used ? countCases(used) : { seen: 0, unseen: 0 };
  return { procedures, share: unseen === 0 ? 0 : unseen / (seen + unseen) };
}
