import type { DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { TableRecipe } from "../../../src-shared/model/recipe.ts";
import { NameList, NONE } from "../../../src-shared/model/use-records.ts";
import { nameKey, tidyName } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { withoutEmphasis } from "../values/names.ts";
import { Ledger } from "./ledger.ts";

/**
 * What a row says beside its day, names and counts. `row` is its place among the rows that were read, `print` a hash of
 * its cells, and `piece` the stretch of the file that its day stands in.
 */
const aboutFields = [
  "row",
  "print",
  "piece",
  "start",
  "end",
  "case",
  "procedure",
  "surgeon",
  "block",
  "site",
  "copy",
  "viaCards",
] as const;
export type About = Record<(typeof aboutFields)[number], number>;
const fields = ["day", "name", "quantity", ...aboutFields] as const;
type Field = (typeof fields)[number];

export const nothingAbout = (): About => Object.fromEntries(aboutFields.map((field) => [field, NONE])) as About;

export const tooManySetTypes = () =>
  new Refusal(
    `the file names more than ${limits.setTypes.toLocaleString("en")} set types, which is the limit. ` +
      "Does the set column hold a barcode or a case number?",
  );

/** One way in which a name is written. */
export interface Spelling {
  text: string;
  /** Shared by all spellings of the name. */
  name: number;
  times: number;
}

/** The names of a log. Each goes by its commonest spelling. */
export class Spellings {
  readonly #names = new Map<string, Spelling[]>();

  of(text: string): Spelling {
    const key = nameKey(withoutEmphasis(text));
    const spellings = this.#names.get(key) ?? [];
    const name = spellings.at(0)?.name ?? this.#names.size;
    if (this.#names.set(key, spellings).size > limits.setTypes) throw tooManySetTypes();
    return spellings.find((known) => known.text === text) ?? spellings[spellings.push({ text, name, times: 0 }) - 1];
  }

  /** A tie goes by the alphabet, so that the order of the rows makes no difference. */
  list(): string[] {
    const isPlain = ({ text }: Spelling) => Number(withoutEmphasis(text) === text);
    const isMixed = ({ text }: Spelling) => Number(/\p{Lu}/u.test(text) && /\p{Ll}/u.test(text));
    const better = (a: Spelling, b: Spelling) =>
      isPlain(b) - isPlain(a) || b.times - a.times || isMixed(b) - isMixed(a) || (a.text < b.text ? -1 : 1);
    return Array.from(this.#names.values(), (spellings) => {
      const [{ text, times }] = spellings.toSorted(better);
      // Tags that every row of a name has are part of it. On a single row they are left over from a web page.
      return (times === 1 && tidyName(withoutEmphasis(text))) || text;
    });
  }
}

/** Gives each case a key of our own. */
export class CaseKeys {
  /** Many small maps are much quicker than one of half a million numbers. */
  readonly #byScope = new Map<number, Map<string, number>>();
  #keys = 0;

  next(): number {
    return this.#keys++;
  }

  /** A number is one case only within its scope. */
  keyOf(scope: number, number: string): number {
    let known = this.#byScope.get(scope);
    if (!known) this.#byScope.set(scope, (known = new Map<string, number>()));
    let key = known.get(number);
    if (key === undefined) known.set(number, (key = this.next()));
    return key;
  }
}

/** A sheet, or a block of a tally, whose uses may overlap those of another. */
export interface Part {
  table: TableRecipe;
  /** Its first use. */
  first: number;
}

/** The uses that the rows of a log give, in the file's order. A reversal has a negative quantity until it is netted. */
export class Uses {
  length = 0;
  readonly spellings = new Spellings();
  readonly lists = { procedure: new NameList(), surgeon: new NameList(), block: new NameList(), site: new NameList() };
  readonly parts: Part[] = [];
  /** Names that stood alone in a row, in plain words: they may head groups. */
  readonly groups = new Set<string>();
  /** The largest grand total that the file states, and the counts of the rows that were left out beside it. */
  readonly stated = { total: 0, leftOut: 0 };
  /** The set types that a tally names. One with no count is in the log all the same, as never used. */
  readonly mentioned = new Set<string>();
  /** The rows whose start is on another day than their date. */
  movedRows = 0;
  readonly cancelledDays = new Set<DayNumber>();
  #capacity = 1024;
  #nothing: Int32Array = new Int32Array(0);
  #rowsLeft: Int32Array | undefined;
  /** A column is made only when a row has something for it. */
  #columns: (Int32Array | undefined)[] = [];
  readonly #ledger: Ledger;

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
    // A quantity of -1 is a reversal, so this column must not pass for one that no row has.
    this.toChange("quantity");
  }

  #grown(old?: Int32Array): Int32Array {
    const column = new Int32Array(this.#capacity).fill(NONE, old?.length);
    if (old) column.set(old);
    return column;
  }

  add(day: DayNumber, spelling: Spelling, quantity: number, about: About): void {
    if (this.length === this.#capacity) {
      this.#capacity *= 2;
      this.#columns = this.#columns.map((old) => this.#grown(old));
    }
    const { row, print, piece, start, end, case: key, procedure, surgeon, block, site, copy, viaCards } = about;
    const values = [
      day,
      spelling.name,
      quantity,
      row,
      print,
      piece,
      start,
      end,
      key,
      procedure,
      surgeon,
      block,
      site,
      copy,
      viaCards,
    ];
    for (let at = 0; at < values.length; at++) {
      if (values[at] !== NONE) (this.#columns[at] ??= this.#grown())[this.length] = values[at];
    }
    spelling.times++;
    this.length++;
  }

  has(field: Field): boolean {
    return this.#columns[fields.indexOf(field)] !== undefined;
  }

  /** To read only: the columns that no row has are all one array. */
  column(field: Field): Int32Array {
    if (!this.has(field) && this.#nothing.length < this.length) this.#nothing = this.#grown();
    return (this.#columns[fields.indexOf(field)] ?? this.#nothing).subarray(0, this.length);
  }

  toChange(field: Field): Int32Array {
    return (this.#columns[fields.indexOf(field)] ??= this.#grown());
  }

  /** Counts a use as left out, and its row too once all of the row's uses are. */
  discount(use: number, reason: string): void {
    const rows = this.toChange("row");
    if (!this.#rowsLeft) {
      this.#rowsLeft = new Int32Array(this.#ledger.rowsRead);
      for (const row of this.column("row")) if (row !== NONE) this.#rowsLeft[row]++;
    }
    if (rows[use] !== NONE && --this.#rowsLeft[rows[use]] === 0) this.#ledger.takeBack(rows[use], reason);
  }

  /** A use that is dropped has no day. */
  drop(uses: Iterable<number>, reason: string): void {
    for (const use of uses) {
      this.discount(use, reason);
      this.toChange("day")[use] = NONE;
    }
  }

  /** The uses of each day in the file's order, the earliest day first. */
  byDay(): Int32Array[] {
    const days = this.column("day");
    const [first, last] = [
      days.reduce((a, b) => (b === NONE ? a : Math.min(a, b)), Infinity),
      days.reduce((a, b) => Math.max(a, b), NONE),
    ];
    const sizes = new Int32Array(Math.max(0, last - first + 1));
    for (const day of days) if (day !== NONE) sizes[day - first]++;
    const lists = Array.from(sizes, (size) => new Int32Array(size));
    for (let use = days.length - 1; use >= 0; use--)
      if (days[use] !== NONE) lists[days[use] - first][--sizes[days[use] - first]] = use;
    return lists.filter(({ length }) => length > 0);
  }
}
