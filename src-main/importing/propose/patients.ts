import { textOf } from "../cells/cell.ts";
import type { Column } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { roughDay } from "../values/dates.ts";
import { isFamiliar, isHeaded } from "../vocabulary/headings.ts";
import { isTotal } from "../vocabulary/labels.ts";
import { arePeople, isPerson, mayBePeople } from "../vocabulary/names.ts";

// A column about patients takes no role. Its heading may say so, and so may its values.

/** Patients come once, on one row or on a few in turn. Set types, surgeons and sites come again. */
function seldomRecur(names: readonly string[]): boolean {
  const runs = names.filter((name, at) => name !== names[at - 1]);
  return new Set(runs).size >= Math.max(5, 0.9 * runs.length);
}

/** Dates of use lie close together, and dates of birth do not. */
export function yearsSpanned({ values }: Column): { from: number; years: number } | null {
  const days = values.flatMap((cell) => roughDay(cell) ?? []).sort((a, b) => a - b);
  const [early, late] = [0.1, 0.9].map((share) => days[Math.floor(share * days.length)] / 365);
  return days.length > 0 && days.length >= 0.6 * values.length ? { from: 1970 + early, years: late - early } : null;
}

/** Whether a column that would take `role` holds patients' names, numbers or dates of birth. */
export function holdsPatients(column: Column, role: string): boolean {
  if (column.isPersonal) return true;
  const isHeadedSo =
    isFamiliar(column.words) &&
    !(["bareName", "vague", "code"] as const).some((trait) => isHeaded(trait, column.words));
  if (isHeadedSo || role === "case" || role === "copy") return false;
  if (role === "date" || role === "start") return (yearsSpanned(column)?.years ?? 0) > 20;
  const texts = column.values.map(textOf).filter((text) => !isTotal(text));
  const areNumbers = texts.every((text) => /\d{6}|\d{3}-\d\d/.test(text) && !looksLikeDate(text));
  const mayBeStaff = role === "surgeon" || role === "block";
  return (!mayBeStaff && arePeople(texts)) || ((areNumbers || mayBePeople(texts)) && seldomRecur(texts));
}

/** Whether patients stand among the names, as where each case has a line of its own above its sets. */
export function mixesInPatients(column: Column): boolean {
  const people = column.values.map(textOf).filter((text) => isPerson(text.replace(/[\d(].*/, "")));
  const distinct = new Set(people).size;
  return distinct >= Math.max(2, 0.9 * people.length, column.values.length / 10);
}
