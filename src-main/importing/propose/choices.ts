import type { Question, ReadOptions } from "../../../src-shared/model/reading.ts";
import type { Recipe, TableRecipe } from "../../../src-shared/model/recipe.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Column, Table } from "../profile/table.ts";
import { ColumnPicker } from "./column-picker.ts";

/** What is settled before anything is guessed: by the user, by a recipe, or by the last file of the layout. */
export interface Choices extends Omit<ReadOptions, "recipe">, Partial<Pick<TableRecipe, "fillDown" | "durationUnit">> {
  /** The last file of the layout was read without cards, and the user has not said so again. */
  lackedCards?: boolean;
}

/** What is proposed for one table. */
export interface Proposed {
  table: Table;
  recipe: TableRecipe;
  picker: ColumnPicker;
  /** The columns whose numbers will be read. */
  numbers: Column[];
  doubts?: Question[];
}

/** What a recipe settles for a table. The rest of it is found anew. */
export function choicesIn(recipe: Recipe, own: TableRecipe): Choices {
  const { shape, columns, useCards, fillDown, durationUnit } = own;
  const statuses = Object.fromEntries(own.statuses.map(({ column, values }) => [column, values]));
  return { shape, columns, useCards, fillDown, durationUnit, statuses, site: recipe.site ?? undefined };
}

/** What the user says now comes before what a recipe says, or what was confirmed last time. */
export function layered(now: Choices, before: Choices): Choices {
  const named = Object.values(now.columns ?? {}).map((heading) => nameKey(heading ?? ""));
  const isOutdated = ([role, heading]: [string, string | null]) =>
    (heading !== null && named.includes(nameKey(heading))) ||
    (/^(set|procedure)$/.test(role) && (now.useCards ?? before.useCards) !== before.useCards) ||
    (now.columns?.date !== undefined && /^(start|end)$/.test(role));
  const kept = Object.entries(before.columns ?? {}).filter((entry) => !isOutdated(entry));
  const statuses = { ...before.statuses };
  for (const [column, values] of Object.entries(now.statuses ?? {}))
    statuses[column] = { ...statuses[column], ...values };
  return {
    ...now,
    shape: now.shape ?? (now.columns?.set ? undefined : before.shape),
    useCards: now.useCards ?? before.useCards,
    columns: { ...Object.fromEntries(kept), ...now.columns },
    statuses,
    site: now.site ?? before.site,
    rules: { ...before.rules, ...now.rules },
    cardOf: { ...before.cardOf, ...now.cardOf },
    fillDown: now.fillDown === undefined ? before.fillDown : now.fillDown,
    durationUnit: now.durationUnit ?? before.durationUnit,
  };
}
