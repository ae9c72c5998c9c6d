import { textOf, type Cell } from "../cells/cell.ts";
import { listNotices, listStyleIn, type ListStyle } from "../values/name-lists.ts";
import type { Layout } from "./layout.ts";

/** Beside a quantity, a cell holds one name. */
const mayList = ({ shape, sets, quantity, spread }: Layout) =>
  shape === "rows" && sets.length > 0 && !quantity && !spread;

/**
 * Decides whether cells list several sets, from the names of all rows and sheets. The first list may come after any
 * number of rows, or in a month that has none of its names alone.
 */
export class ListEvidence {
  readonly #names: Set<string>;
  readonly #heading: string;
  #style: ListStyle = {};

  constructor(layouts: readonly Layout[]) {
    const columns = layouts.filter(mayList).map(({ sets }) => sets[0]);
    this.#names = new Set(columns.flatMap(({ values }) => values.map(textOf)));
    this.#heading = columns.at(0)?.words ?? "";
    this.decide();
  }

  styleOf(layout: Layout): ListStyle {
    return mayList(layout) ? this.#style : {};
  }

  get notices(): string[] {
    return listNotices(this.#style);
  }

  note(layout: Layout, name: Cell): void {
    if (mayList(layout)) this.#names.add(textOf(name));
  }

  /** True if the names that were noted leave the cells to be read as they were. */
  decide(): boolean {
    const before = this.#style;
    this.#style = listStyleIn([...this.#names], this.#heading);
    return before.mark === this.#style.mark && before.hasTimes === this.#style.hasTimes;
  }
}
