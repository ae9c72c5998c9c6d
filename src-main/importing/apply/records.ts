import {
  namedColumns,
  NameList,
  NONE,
  type NamedColumn,
  type UseRecords,
} from "../../../src-shared/model/use-records.ts";
import { Uses } from "./uses.ts";

/** The uses that are left, as records. Their lists hold only the names that a record has, and cases are counted from 0. */
export function recordsFrom(uses: Uses): UseRecords {
  const [days, quantities, viaCards] = [uses.column("day"), uses.column("quantity"), uses.column("viaCards")];
  const kept = Int32Array.from(days.keys()).filter((use) => days[use] !== NONE);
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
  const [spellings, nameOf] = [uses.spellings.list(), uses.column("name")];
  const inList = (role: keyof Uses["lists"]) => {
    const places = uses.column(role);
    return (use: number) => (places[use] === NONE ? null : uses.lists[role].names[places[use]]);
  };
  const described = inList("procedure");
  const readers: Record<NamedColumn, (use: number) => string | null> = {
    set: (use) => (viaCards[use] === NONE ? spellings[nameOf[use]] : null),
    procedure: (use) => (viaCards[use] === NONE ? described(use) : spellings[nameOf[use]]),
    surgeon: inList("surgeon"),
    block: inList("block"),
    site: inList("site"),
  };
  const [set, procedure, surgeon, block, site] = namedColumns.map((column) => {
    const list = new NameList();
    const isEmpty = column !== "set" && !uses.has(column) && !(column === "procedure" && uses.has("viaCards"));
    const places = isEmpty
      ? nothing
      : gathered((use) => {
          const name = readers[column](use);
          return name === null ? NONE : list.placeOf(name);
        });
    return { places, names: list.names };
  });
  const [keys, caseOf] = [new Map([[NONE, NONE]]), ofUse("case")];
  return {
    day: kept.map((use) => days[use]),
    quantity: kept.map((use) => quantities[use]),
    start: gathered(ofUse("start")),
    end: gathered(ofUse("end")),
    case: gathered((use) => keys.get(caseOf(use)) ?? keys.set(caseOf(use), keys.size - 1).size - 2),
    held: nothing,
    set: set.places,
    procedure: procedure.places,
    surgeon: surgeon.places,
    block: block.places,
    site: site.places,
    names: { set: set.names, procedure: procedure.names, surgeon: surgeon.names, block: block.names, site: site.names },
  };
}
