import type { SetType, SetTypeChange } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { importFields, type Entry } from "../set-types/layers.ts";
import { mergedFields } from "../set-types/merged-fields.ts";
import { mergedName } from "../set-types/old-names.ts";
import { requirePastDay } from "../set-types/owned.ts";
import { toColumn, type Field } from "../set-types/rows.ts";
import type { FileContent, ImportRun } from "./run.ts";

/** Rows under a set type's old and new names are combined as a merge would. */
function entriesOf(
  { sql, idOf, currentName, merges }: ImportRun,
  setId: number,
  rows: readonly SetTypeChange[],
): Entry[] {
  const key = nameKey(currentName(rows[0].name));
  const isOldName = ({ name }: SetTypeChange) => Number(nameKey(name) !== key);
  const parts = rows
    .toSorted((a, b) => isOldName(a) - isOldName(b))
    .map(({ canCover, ...row }) => {
      const isJoinedByMerge =
        canCover && nameKey(mergedName(merges, canCover)) === key && nameKey(canCover) !== nameKey(row.name);
      return isJoinedByMerge ? row : { ...row, canCover };
    });
  const { canCover, ...change } = mergedFields(parts);
  const entries = (Object.entries(change) as [Field, SetType[Field] | undefined][]).flatMap(([field, value]) =>
    value === undefined ? [] : { setId, field, value: toColumn(sql, setId, field, value) },
  );
  if (!canCover) return entries;
  // This refuses a name that nothing else knows, which is more likely a slip than a new set type.
  toColumn(sql, setId, "canCover", mergedName(merges, canCover));
  return [...entries, { setId, field: "canCover", value: idOf(canCover) }];
}

/** A blank cell says nothing, so it never erases a value. Of two files that fill one cell, the later counts. */
export function writeSetsFiles(run: ImportRun, files: readonly FileContent[]): void {
  const { countsFrom = null } = run.options;
  if (countsFrom !== null) requirePastDay(countsFrom);
  const entries = files.flatMap(({ setTypes }) =>
    [...Map.groupBy(setTypes, ({ name }) => run.idOf(name))].flatMap(([setId, rows]) => entriesOf(run, setId, rows)),
  );
  const latest = new Map(entries.map((entry) => [`${entry.setId} ${entry.field}`, entry]));
  importFields(run.sql, run.id, [...latest.values()], countsFrom);
}
