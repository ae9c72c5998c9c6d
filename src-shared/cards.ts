import type { CardLine } from "./model/set-type.ts";
import { caseKeysOf, NameList, NONE, pickRecords, type Detail, type UseRecords } from "./model/use-records.ts";
import { nameKey } from "./names.ts";

const GENERAL = "";

const contentOf = (card: readonly CardLine[]) =>
  card
    .map(({ set, quantity, hold, opened }) => [nameKey(set), quantity, Boolean(hold), opened].join())
    .sort()
    .join("\n");

const wordsOf = (name: string) =>
  (nameKey(name).match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !/^(dr|md|prof|mrs?|ms|facs|med)$/.test(word));

/** "Doe, Ann MD" is "Ann Doe" and "Dr. Doe", as long as no other card could be meant. */
function cardByWords(cards: Map<string, CardLine[]>, surgeon: string): CardLine[] | undefined {
  const within = (some: string[], all: string[]) => some.length > 0 && some.every((word) => all.includes(word));
  const words = wordsOf(surgeon);
  const fitting = [...cards].filter(([name]) => within(wordsOf(name), words) || within(words, wordsOf(name)));
  return fitting.length === 1 ? fitting[0][1] : undefined;
}

/** Preference cards, by procedure and surgeon. */
export class Cards {
  readonly #byProcedure = new Map<string, Map<string, CardLine[]>>();

  constructor(lines: readonly CardLine[]) {
    for (const [procedure, ofProcedure] of Map.groupBy(lines, (line) => nameKey(line.procedure))) {
      this.#byProcedure.set(
        procedure,
        Map.groupBy(ofProcedure, ({ surgeon }) => nameKey(surgeon ?? GENERAL)),
      );
    }
  }

  get isEmpty(): boolean {
    return this.#byProcedure.size === 0;
  }

  /** Every card of a procedure. */
  of(procedure: string): (readonly CardLine[])[] {
    return [...(this.#byProcedure.get(nameKey(procedure))?.values() ?? [])];
  }

  /** The surgeon's own card, else the general one, else the only one. Cards that are alike are one. Null where none or several remain. */
  forCase(procedure: string, surgeon: string | null): readonly CardLine[] | null {
    const cards = this.#byProcedure.get(nameKey(procedure));
    if (!cards) return null;
    const own = cards.get(nameKey(surgeon ?? GENERAL)) ?? cardByWords(cards, surgeon ?? GENERAL) ?? cards.get(GENERAL);
    return own ?? (new Set(Array.from(cards.values(), contentOf)).size === 1 ? [...cards.values()][0] : null);
  }
}

interface Taken {
  set: number;
  quantity: number;
  held: number;
}

/** Looks up the card of a row, once for each procedure and surgeon. */
function cardFinder({ procedure, surgeon, names }: UseRecords, cards: Cards, sets: NameList) {
  const known = new Map<number, Taken[] | null>();
  const taken = (line: CardLine): Taken => ({
    set: sets.placeOf(line.set),
    quantity: line.quantity,
    held: line.hold ? Math.round(100 * (line.opened ?? 0)) : NONE,
  });
  return (row: number): Taken[] | null => {
    if (procedure[row] === NONE) return null;
    const key = procedure[row] * (names.surgeon.length + 1) + surgeon[row] + 1;
    let card = known.get(key);
    if (card === undefined) {
      const lines = cards.forCase(names.procedure[procedure[row]], names.surgeon[surgeon[row]] ?? null);
      known.set(key, (card = lines?.map(taken) ?? null));
    }
    return card;
  };
}

/** Takes rows in turn, and gives each the earlier rows that name its case and procedure with another surgeon. */
function coSurgeonFinder(records: UseRecords) {
  const { procedure, surgeon } = records;
  const latest = new Int32Array(caseKeysOf(records)).fill(NONE);
  const before = new Int32Array(procedure.length);
  return (row: number, key: number): number[] => {
    const found = [];
    for (let other = (before[row] = latest[key]); other !== NONE; other = before[other]) {
      if (procedure[other] === procedure[row] && surgeon[other] !== surgeon[row]) found.push(other);
    }
    latest[key] = row;
    return found;
  };
}

/** What a card takes beyond the others. Two surgeons of one operation share its sets. */
const beyond = (card: Taken[], others: Taken[]): Taken[] =>
  card.flatMap((line) => {
    const taken = Math.max(0, ...others.filter(({ set }) => set === line.set).map(({ quantity }) => quantity));
    return line.quantity > taken ? { ...line, quantity: line.quantity - taken } : [];
  });

/**
 * Turns each case of a procedure into the uses on its card. A case whose rows name their own sets keeps them, and gains
 * those that its card holds and that it did not open: they were off the shelf all the same. `mergedAs` gives the name that a
 * set type goes by today, so that one opened under another of its names is not held as well.
 */
export function applyCards(
  records: UseRecords,
  lines: readonly CardLine[],
  mergedAs = (name: string) => name,
): Omit<Detail, "cycles"> {
  const hasHolds = lines.some(({ hold }) => hold);
  if (!hasHolds && !records.set.includes(NONE)) return { uses: records, withoutCard: pickRecords(records, []) };

  const sets = new NameList();
  for (const name of records.names.set) sets.placeOf(name);
  const cardOf = cardFinder(records, new Cards(lines), sets);
  const made = {
    row: [] as number[],
    set: [] as number[],
    quantity: [] as number[],
    held: [] as number[],
    case: [] as number[],
  };
  const add = (row: number, key: number, { set, quantity, held }: Taken) => {
    made.row.push(row);
    made.case.push(key);
    made.set.push(set);
    made.quantity.push(quantity);
    made.held.push(held);
  };
  const withoutCard: number[] = [];
  const withHolds = new Map<number, number[]>();
  const coSurgeonsOf = records.names.surgeon.length > 1 ? coSurgeonFinder(records) : null;
  let nextKey = caseKeysOf(records);

  for (let row = 0; row < records.day.length; row++) {
    const [key, set, quantity] = [records.case[row], records.set[row], records.quantity[row]];
    const card = set === NONE || hasHolds ? cardOf(row) : null;
    if (set !== NONE) {
      add(row, key, { set, quantity, held: records.held[row] });
      if (key !== NONE && (card !== null || withHolds.has(key)))
        withHolds.set(key, [...(withHolds.get(key) ?? []), row]);
    } else if (card === null) {
      withoutCard.push(row);
    } else if (quantity === 0) {
      for (const line of card) add(row, NONE, { ...line, quantity: 0 });
    } else {
      const shared = key === NONE ? [] : (coSurgeonsOf?.(row, key) ?? []);
      const needed =
        shared.length === 0
          ? card
          : beyond(
              card,
              shared.flatMap((other) => cardOf(other) ?? []),
            );
      // A row with no case number that counts three procedures stands for three cases.
      for (let each = 0; each < quantity; each++) {
        const own = key === NONE ? nextKey++ : key;
        for (const line of needed) add(row, own, line);
      }
    }
  }

  for (const [key, rows] of withHolds) {
    for (const { set, quantity, held } of cardOf(rows[0]) ?? []) {
      const isOpened = (row: number) => mergedAs(sets.names[records.set[row]]) === mergedAs(sets.names[set]);
      const opened = rows.reduce((total, row) => total + (isOpened(row) ? records.quantity[row] : 0), 0);
      if (held !== NONE && opened < quantity) add(rows[0], key, { set, quantity: quantity - opened, held: 0 });
    }
  }

  const uses: UseRecords = {
    ...pickRecords(records, made.row),
    set: Int32Array.from(made.set),
    quantity: Int32Array.from(made.quantity),
    held: Int32Array.from(made.held),
    case: Int32Array.from(made.case),
    names: { ...records.names, set: sets.names },
  };
  return { uses, withoutCard: pickRecords(records, withoutCard) };
}
