import type { Figures, Notice, NoticeCode } from "../../../src-shared/model/notice.ts";
import type { ColumnChoice, Question, ReadOptions } from "../../../src-shared/model/reading.ts";
import type { TableRecipe } from "../../../src-shared/model/recipe.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { notice, quotedList } from "../../../src-shared/wording/notices.ts";
import { columnLetters } from "../cells/cell.ts";
import { shareOf, type Column, type Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { isFamiliar, namesSetsOrProcedures, rankOf, type Role } from "../vocabulary/headings.ts";
import { holdsPatients } from "./patients.ts";

const squeezed = (heading: string) => nameKey(heading).replace(/[\s_]/g, "");

/** What only a change to the file can settle. */
export const unanswerable = (message: string): Question => ({ message, flag: "", choices: [] });

/** One column may play both roles of these pairs. */
const mayShare = /^(date start|block (set|surgeon)|procedure set)$/;
const withFlags = /^(date|set|quantity|start|end|case|block|site)$/;
const shownRoles = /^(set|procedure|surgeon|block|site|status)$/;

/** What a column holds that rules out a role for it, even when it is asked for by name. */
function unfitFor(column: Column, role: string): string | null {
  if (holdsPatients(column, role)) return "patient data";
  if (!shownRoles.test(role)) return null;
  if (rankOf("case", column.words) > 0 && rankOf("set", column.words) === 0) return "case numbers";
  return role === "set" && !namesSetsOrProcedures(column.words) && shareOf(column, (cell) => looksLikeDate(cell)) > 0.9
    ? "dates"
    : null;
}

/** Gives each role its column: the one that the user named, or else one found by its heading. */
export class ColumnPicker {
  readonly table: Table;
  readonly questions: Question[] = [];
  readonly notices: Notice[] = [];
  readonly choices: ColumnChoice[] = [];
  readonly #named: NonNullable<ReadOptions["columns"]>;
  readonly #taken = new Set<Column>();
  readonly #asked = new Set<string>();

  constructor(table: Table, named: ReadOptions["columns"] = {}) {
    this.table = table;
    this.#named = named;
    for (const heading of Object.values(named)) {
      const column = heading === null ? undefined : this.#find(heading);
      if (column) this.#taken.add(column);
    }
  }

  #find(heading: string): Column | undefined {
    const { columns } = this.table;
    const wanted = squeezed(heading);
    return (
      columns.find((column) => column.heading === heading) ??
      columns.find((column) => squeezed(column.heading) === wanted) ??
      columns.find(({ index }) => squeezed(columnLetters(index)) === wanted.replace(/^column/, ""))
    );
  }

  /** The columns that have no role yet, and may be given one unasked. */
  get free(): Column[] {
    return this.table.columns.filter((column) => !this.#taken.has(column) && !column.isPersonal);
  }

  /** The user's word on a role: a column, null for none (or one that is not there), undefined for no word. */
  named(role: string): Column | null | undefined {
    if (!Object.hasOwn(this.#named, role)) return undefined;
    const heading = this.#named[role];
    const column = heading === null ? null : this.#find(heading);
    if (column === undefined && !/^(none|)$/i.test(heading ?? ""))
      this.ask(role, `There is no column "${heading ?? ""}".`);
    const rival = Object.entries(this.#named).find(
      ([other, name]) => other < role && name && this.#find(name) === column && !mayShare.test(`${other} ${role}`),
    );
    if (column && rival)
      this.ask(role, `The column "${column.heading}" is chosen twice: for ${rival[0]} and for ${role}.`);
    const unfit = column && unfitFor(column, role);
    if (unfit) this.ask(role, `The column "${column.heading}" holds ${unfit}, and cannot be read as the ${role}.`);
    return unfit ? null : (column ?? null);
  }

  /** The free columns whose headings name a role, the surest first. */
  ranked(role: Role, among = this.free): Column[] {
    const rank = ({ words }: Column) => rankOf(role, words);
    return among.filter((column) => rank(column) > 0).sort((a, b) => rank(b) - rank(a));
  }

  /** The user's column for a role, or else the guess. */
  pick(role: string, label: string, guess: () => Column | undefined, required = false): Column | null {
    const named = this.named(role);
    const guessed = named === undefined ? guess() : undefined;
    const column = guessed && !unfitFor(guessed, role) ? guessed : (named ?? null);
    if (column) this.take(column);
    const evidence = named !== undefined ? "chosen" : column && isFamiliar(column.words) ? "heading" : "values";
    this.choices.push({ role, label, required, heading: column?.heading ?? null, ...(column && { evidence }) });
    return column;
  }

  /** The roles that have a column, and those of which the user said that they have none. */
  get roles(): TableRecipe["columns"] {
    const settled = this.choices.filter(
      ({ role, heading }) => heading !== null || (role in this.#named && /^(none)?$/i.test(this.#named[role] ?? "")),
    );
    return Object.fromEntries(settled.map(({ role, heading }) => [role, heading]));
  }

  tell<Code extends NoticeCode>(code: Code, figures: Figures[Code], column?: Column): void {
    this.notices.push(notice(code, figures, { column: column?.heading }));
  }

  take(column: Column): void {
    this.#taken.add(column);
  }

  /** Asks which column plays a role, once. */
  ask(
    role: string,
    problem: string,
    candidates = this.free,
    extra: Question["choices"] = [],
    flag = withFlags.test(role) ? `--${role}-column HEADING` : "",
  ): void {
    if (this.#asked.has(role)) return;
    this.#asked.add(role);
    const headings = quotedList(this.table.columns.map(({ heading }) => heading));
    const choices = candidates
      .filter((column) => !unfitFor(column, role))
      .slice(0, 30)
      .map(({ heading }) => this.choice(heading, role, heading));
    this.questions.push({ message: `${problem} The columns are ${headings}.`, flag, choices: [...extra, ...choices] });
  }

  choice(label: string, role: string, heading: string | null, more: ReadOptions = {}): Question["choices"][number] {
    return { label, options: { ...more, columns: { ...this.#named, [role]: heading } } };
  }
}
