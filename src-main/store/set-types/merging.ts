import { listed } from "../../../src-shared/format.ts";
import type { MergeRecord } from "../../../src-shared/model/records.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { quoted } from "../history.ts";
import { withScenariosFollowing } from "../scenarios.ts";
import type { Sql } from "../sql.ts";
import { layEntries, nextStep, refreshFields, type Entry } from "./layers.ts";
import { readPartialCounts } from "./owned.ts";
import { rememberMerge, repointOldNames } from "./old-names.ts";
import { addSetType, currentId, findSetType, readSetType, requireSetType, sweepSetTypes } from "./rows.ts";

// A merge moves nothing. Each part keeps its id, its use, its card lines and its fields, and is shown as the set type
// that it was merged into. So a merge can be undone, and whatever refers to a part by its id goes on doing so.

/** What the user says of the merged set type, where its parts do not settle it. */
export type MergeChoices = Partial<Pick<SetType, "price" | "owned">>;

/** Works out again which set type shows each merged one, and then the fields that this can change. */
function settleMerges(sql: Sql, ids: readonly number[]): void {
  sql.run("UPDATE set_types SET merged_into = NULL WHERE merged_into IS NOT NULL");
  sql.run(`
    WITH RECURSIVE steps AS (SELECT set_id, target_id FROM merged_parts JOIN set_type_merges ON id = merge_id),
      chains AS (SELECT * FROM steps UNION SELECT c.set_id, s.target_id FROM chains c JOIN steps s ON s.set_id = c.target_id)
    UPDATE set_types SET merged_into = target_id FROM chains
    WHERE set_id = id AND target_id NOT IN (SELECT set_id FROM merged_parts)`);
  refreshFields(sql, [
    ...ids,
    ...sql.column<number>("SELECT set_id FROM field_layers WHERE field = 'canCover' AND value"),
  ]);
}

/** The merged set type's link is the one that leads out of it, with that link's cost. */
function linkCostOf(parts: readonly SetType[]): { substitutionCost?: number | null } {
  const isOutside = ({ canCover }: SetType) => canCover !== null && !parts.some(({ name }) => name === canCover);
  const covered = [...new Set(parts.filter(isOutside).map(({ canCover }) => quoted(canCover ?? "")))];
  if (covered.length > 1)
    throw new Refusal(
      `Merged, "${parts[0].name}" would cover ${listed(covered)}, and a set type can cover only one. Remove a link first.`,
    );
  const hasLinkWithin = parts.some((part) => part.canCover !== null && !isOutside(part));
  return hasLinkWithin ? { substitutionCost: parts.find(isOutside)?.substitutionCost ?? null } : {};
}

/** What the merge could not settle. */
function doubtsOf(sql: Sql, parts: readonly SetType[], choices: MergeChoices): string[] {
  const uncounted =
    readPartialCounts(sql)
      .find(({ set }) => set === parts[0].name)
      ?.uncounted.map(quoted) ?? [];
  const priced = parts.filter(({ price }) => price !== null);
  const others = priced.filter(({ price }) => price !== priced[0].price).map(({ name }) => quoted(name));
  return [
    ...(uncounted.length > 0 ? [`Its owned count is partial: it has no count for ${listed(uncounted)}.`] : []),
    ...(others.length > 0 && choices.price === undefined
      ? [`It has the price of "${priced[0].name}", which differs from that of ${listed(others)}.`]
      : []),
  ];
}

/** Makes several set types one, now and in later files. `into` may be one of them, another set type or a new name. */
export function mergeSetTypes(sql: Sql, names: readonly string[], into: string, choices: MergeChoices = {}): string {
  const others = names.filter((name) => nameKey(name) !== nameKey(into));
  const sourceIds = [...new Set(others.map((name) => requireSetType(sql, name)))];
  if (sourceIds.length === 0) throw new Refusal(`Choose at least one other set type to merge into "${into}".`);

  return withScenariosFollowing(sql, () => {
    const known = findSetType(sql, into);
    const targetId = known ?? addSetType(sql, into);
    const [target, ...sources] = [targetId, ...sourceIds].map((id) => readSetType(sql, id));
    const step = nextStep(sql);
    const insert = "INSERT INTO set_type_merges (at, step, target_id, made_target) VALUES (?, ?, ?, ?)";
    const mergeId = sql.insert(insert, new Date().toISOString(), step, targetId, Number(known === undefined));
    sourceIds.forEach((id, place) => {
      sql.run("INSERT INTO merged_parts VALUES (?, ?, ?)", id, mergeId, place);
      // No name's key starts with a space.
      sql.run("UPDATE set_types SET key = ' ' || id WHERE id = ?", id);
      rememberMerge(sql, sources[place].name, target.name, id);
    });
    const chosen = Object.entries<unknown>({ ...linkCostOf([target, ...sources]), ...choices });
    const entries = chosen.flatMap(([field, value]) => (value === undefined ? [] : { setId: targetId, field, value }));
    layEntries(sql, entries as Entry[], step);
    settleMerges(sql, [targetId]);
    const merged = `Merged ${listed(sources.map(({ name }) => quoted(name)))} into "${target.name}".`;
    return [merged, ...doubtsOf(sql, [target, ...sources], choices)].join(" ");
  });
}

/** Newest first. */
export const readMergeRecords = (sql: Sql): MergeRecord[] =>
  sql
    .all<Omit<MergeRecord, "names"> & { names: string }>(
      `SELECT m.id, at, json_group_array(part.name ORDER BY place) AS names, target.name AS "into"
        FROM set_type_merges m JOIN set_types target ON target.id = target_id
        JOIN merged_parts ON merge_id = m.id JOIN set_types part ON part.id = set_id GROUP BY m.id ORDER BY m.id DESC`,
    )
    .map((row) => ({ ...row, names: JSON.parse(row.names) as string[] }));

/** Each part gets back what was stored under its name. What was typed in for the whole stays with the whole. */
export function undoMerge(sql: Sql, mergeId: number): string {
  const merge = readMergeRecords(sql).find(({ id }) => id === mergeId);
  if (!merge) throw new Refusal("There is no such merge, or it is already undone.");
  const subject = `merge of ${listed(merge.names.map(quoted))} into "${merge.into}"`;

  return withScenariosFollowing(sql, () => {
    const partIds = sql.column<number>("SELECT set_id FROM merged_parts WHERE merge_id = ?", mergeId);
    const remove = "DELETE FROM set_type_merges WHERE id = ? RETURNING step, target_id AS targetId";
    const [{ step, targetId }] = sql.all<{ step: number; targetId: number }>(remove, mergeId);
    const whole = currentId(sql, targetId);
    for (const id of partIds) {
      const { name } = readSetType(sql, id);
      if (findSetType(sql, name) !== undefined)
        throw new Refusal(
          `The ${subject} cannot be undone while another set type is called "${name}". Rename it first.`,
        );
      sql.run("UPDATE set_types SET key = ? WHERE id = ?", nameKey(name), id);
      sql.run("DELETE FROM merges WHERE from_key = ?", nameKey(name));
    }
    sql.run("DELETE FROM field_layers WHERE step = ?", step);
    const selectTyped = `SELECT 1 FROM field_layers WHERE set_id = ? AND field = 'owned' AND step > ? AND NOT is_change`;
    const isRecounted = sql.all(selectTyped, targetId, step).length > 0;
    settleMerges(sql, [whole, ...partIds]);
    repointOldNames(sql);
    sweepSetTypes(sql);
    return `Undid the ${subject}.${isRecounted ? ` Check the owned count of "${merge.into}": it was entered after the merge.` : ""}`;
  });
}
