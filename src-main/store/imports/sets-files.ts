import type { SetTypeChange } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { importFields, type Entry } from "../set-types/layers.ts";
import { mergedFields } from "../set-types/merged-fields.ts";
import { requirePastDay } from "../set-types/owned.ts";
import { fields, toColumn } from "../set-types/rows.ts";
import type { FileContent, Run } from "./run.ts";

/** Rows under a set type's old and new names are combined as a merge would. */
function entriesOf({ sql, idOf, currentName }: Run, setId: number, rows: readonly SetTypeChange[]): Entry[] {
  const current = currentName(rows[0].name);
  const isOldName = ({ name }: SetTypeChange) => Number(nameKey(name) !== nameKey(current));
  const parts = rows
    .toSorted((a, b) => isOldName(a) - isOldName(b))
    .map(({ canCover, ...row }) => {
      const isJoinedByMerge = canCover && currentName(canCover) === current && nameKey(canCover) !== nameKey(row.name);
      return isJoinedByMerge ? row : { ...row, canCover };
    });
  const change = mergedFields(parts);
  return fields.flatMap((field) => {
    const value = change[field];
    if (value === undefined) return [];
    return {
      setId,
      field,
      value: field === "canCover" && change.canCover ? idOf(change.canCover) : toColumn(sql, setId, field, value),
    };
  });
}

/** A blank cell says nothing, so it never erases a value. Of two files that fill one cell, the later counts. */
export function writeSetsFiles(run: Run, files: readonly FileContent[]): void {
  const { countsFrom = null } = run.options;
  if (countsFrom !== null) requirePastDay(countsFrom);
  const entries = files.flatMap(({ setTypes }) =>
    [...Map.groupBy(setTypes, ({ name }) => run.idOf(name))].flatMap(([setId, rows]) => entriesOf(run, setId, rows)),
  );
  const latest = new Map(entries.map((entry) => [`${entry.setId} ${entry.field}`, entry]));
  importFields(run.sql, run.id, [...latest.values()], countsFrom);
}
