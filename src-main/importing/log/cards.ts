import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { textOf, type Cell } from "../cells/cell.ts";

/** Preference cards, by procedure. */
export class Cards {
  readonly #lines: Map<string, CardLine[]>;

  constructor(lines: readonly CardLine[]) {
    this.#lines = Map.groupBy(lines, ({ procedure }) => nameKey(procedure));
  }

  get isEmpty(): boolean {
    return this.#lines.size === 0;
  }

  has(cell: Cell): boolean {
    return !this.isEmpty && this.#lines.has(nameKey(textOf(cell)));
  }

  linesOf(procedure: string): readonly CardLine[] | undefined {
    return this.#lines.get(nameKey(procedure));
  }
}
