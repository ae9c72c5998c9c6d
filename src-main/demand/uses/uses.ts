/** Uses of one set type, one to a place, in order of start. Logged, booked and drawn uses all have this shape. */
export interface Uses {
  /** Wall-clock minutes. An end is after its start. */
  start: Int32Array;
  end: Int32Array;
  /** `NONE` for a set that is opened. For one that is only held in the room, the percentage of cases that open it. */
  held: Int32Array;
  /** A hash that settles whatever is left to chance for this use, so that it is the same at every stock. */
  luck: Int32Array;
}

type Columns<Table> = Record<keyof Table, Int32Array>;

function mapColumns<Table extends Columns<Table>>(table: Table, make: (name: keyof Table) => Int32Array): Table {
  const names = Object.keys(table) as (keyof Table)[];
  return Object.fromEntries(names.map((name) => [name, make(name)])) as Table;
}

/** The uses from one place up to another. Nothing is copied. */
export const sliceUses = <Table extends Columns<Table>>(uses: Table, first: number, end: number): Table =>
  mapColumns(uses, (name) => uses[name].subarray(first, end));

/** The uses at these places. */
export const pickUses = <Table extends Columns<Table>>(uses: Table, places: Int32Array): Table =>
  mapColumns(uses, (name) => {
    const [from, to] = [uses[name], new Int32Array(places.length)];
    for (let place = 0; place < places.length; place++) to[place] = from[places[place]];
    return to;
  });

/** One list after another. */
export const joinUses = <Table extends Columns<Table>>(earlier: Table, later: Table): Table =>
  mapColumns(earlier, (name) => {
    const joined = new Int32Array(earlier[name].length + later[name].length);
    joined.set(earlier[name]);
    joined.set(later[name], earlier[name].length);
    return joined;
  });

/** Puts uses in order of start, and those of one start in order of end and then of `tie`. */
export function inOrderOfStart<Table extends Uses & Columns<Table>>(uses: Table, tie?: Int32Array): Table {
  const { start, end } = uses;
  const compare = (a: number, b: number) =>
    start[a] - start[b] || end[a] - end[b] || (tie ? tie[a] - tie[b] : 0) || a - b;
  if (start.every((_, use) => use === 0 || compare(use - 1, use) < 0)) return uses;
  return pickUses(uses, start.map((_, use) => use).sort(compare));
}

/** Drawn days are numbered from this day on. It is a Monday, and earlier than any log. */
export const FIRST_DRAWN_DAY = 4;
