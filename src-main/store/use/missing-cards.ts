import { Cards } from "../../../src-shared/cards.ts";
import type { MissingCards } from "../../../src-shared/model/records.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { NONE, noRecords, rowsBy, type Detail, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";

function byProcedure(records: UseRecords, isBooked: boolean) {
  return rowsBy(records, "procedure").flatMap((rows, place) => {
    const cases = sumOf(rows, (row) => records.quantity[row]);
    const surgeons = Array.from(rows, (row) => records.names.surgeon[records.surgeon[row]] ?? []).flat();
    return cases === 0 ? [] : { procedure: records.names.procedure[place], isBooked, cases, surgeons };
  });
}

/** Of all the cases, those that took no known set at all. */
function unseenShare({ uses, withoutCard }: Detail): number {
  const seen = new Set(uses.case);
  seen.delete(NONE);
  const keys = new Set(withoutCard.case.filter((key) => key !== NONE && !seen.has(key)));
  const unseen = keys.size + sumOf(withoutCard.case, (key, row) => (key === NONE ? withoutCard.quantity[row] : 0));
  return unseen === 0 ? 0 : unseen / (unseen + seen.size);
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
  return { procedures, share: used ? unseenShare(used) : 0 };
}
