import { namedColumns, NameList, NONE, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { Uses } from "./uses.ts";

/** The uses that are left, as records. Their lists hold only the names that a record has, and cases are counted from 0. */
export function recordsFrom(uses: Uses): UseRecords {
  const [days, quantities, viaCards] = [uses.column("day"), uses.column("quantity"), uses.column("viaCards")];
  const kept = days.map((day, use) => (day === NONE ? NONE : use)).filter((use) => use !== NONE);
  const nothing = new Int32Array(kept.length).fill(NONE);
  const gathered = (valueOf: (use: number) => number) => {
    const column = kept.map(valueOf);
    return column.some((value) => value !== NONE) ? column : nothing;
  };
  /** A row that counts nothing only marks its day as logged. */
  const ofUse = (field: "start" | "end" | "case") => {
    const values = uses.column(field);
    return (use: number) => (quantities[use] > 0 ? values[use] : NONE);
  };
  /** Numbers the values of a column anew, in the order in which the records have them. */
  function renumbered(valueOf: (use: number) => number, placeOf: (value: number) => number): Int32Array {
    const places: number[] = [];
    return gathered((use) => {
      const value = valueOf(use);
      return value === NONE ? NONE : (places[value] ??= placeOf(value));
    });
  }
  const [spellings, nameOf] = [uses.spellings.list(), uses.column("name")];
  const [set, procedure, surgeon, block, site] = namedColumns.map((column) => {
    const list = new NameList();
    const [own, names] =
      column === "set" ? [null, spellings] : [uses.column(column), [...spellings, ...uses.lists[column].names]];
    // The name in the set column is the procedure where it goes through cards.
    const isNameOf = (use: number) => column === (viaCards[use] === NONE ? "set" : "procedure");
    const valueOf = (use: number) =>
      isNameOf(use) ? nameOf[use] : !own || own[use] === NONE ? NONE : spellings.length + own[use];
    const isEmpty = column !== "set" && !uses.has(column) && !(column === "procedure" && uses.has("viaCards"));
    return {
      places: isEmpty ? nothing : renumbered(valueOf, (value) => list.placeOf(names[value])),
      names: list.names,
    };
  });
  let keys = 0;
  return {
    day: kept.map((use) => days[use]),
    quantity: kept.map((use) => quantities[use]),
    start: gathered(ofUse("start")),
    end: gathered(ofUse("end")),
    case: renumbered(ofUse("case"), () => keys++),
    held: nothing,
    set: set.places,
    procedure: procedure.places,
    surgeon: surgeon.places,
    block: block.places,
    site: site.places,
    names: { set: set.names, procedure: procedure.names, surgeon: surgeon.names, block: block.names, site: site.names },
  };
}
