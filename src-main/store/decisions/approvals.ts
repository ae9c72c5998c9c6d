import { deflateSync, inflateSync } from "node:zlib";
import type { Day } from "../../../src-shared/days.ts";
import { counted } from "../../../src-shared/format.ts";
import type { Baseline, StoredApproval } from "../../../src-shared/model/decisions.ts";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { Damage } from "../errors.ts";
import { findSetType } from "../set-types/rows.ts";
import type { Sql } from "../sql.ts";

export interface NewApproval {
  date: Day;
  note: string;
  plan: Plan;
  baseline: Baseline;
}

const packed = (value: unknown): Buffer => deflateSync(JSON.stringify(value));

function unpacked(bytes: Buffer): unknown {
  try {
    return JSON.parse(inflateSync(bytes).toString());
  } catch {
    throw new Damage("An approved plan cannot be read.");
  }
}

const approvedIn = ({ lines }: Baseline) => lines.filter(({ approved }) => approved).length;

/** Returns its number, and its entry for the history. */
export function addApproval(sql: Sql, { date, note, plan, baseline }: NewApproval): { id: number; summary: string } {
  const insert = "INSERT INTO approvals (date, note, plan, baseline) VALUES (?, ?, ?, ?)";
  const id = sql.insert(insert, date, note, packed(plan), packed(baseline));
  for (const { name } of plan.sets) {
    const setId = findSetType(sql, name);
    if (setId !== undefined) sql.run("INSERT INTO approval_sets VALUES (?, ?, ?)", id, name, setId);
  }
  const [approved, all] = [approvedIn(baseline), counted(baseline.lines.length, "set type")];
  const scope = approved === baseline.lines.length ? all : `${approved.toLocaleString("en")} of ${all}`;
  return { id, summary: `Approved the plan for ${scope}, as approval ${id} of ${date}.` };
}

/** A withdrawn approval is kept, so that it can still be read and can be put back in force. */
export function setWithdrawn(sql: Sql, id: number, withdrawn: boolean): string {
  const [found] = sql.all<{ date: Day; withdrawn: number } | undefined>(
    "SELECT date, withdrawn FROM approvals WHERE id = ?",
    id,
  );
  if (!found) throw new Refusal(`There is no approval ${id}.`);
  if (Boolean(found.withdrawn) === withdrawn)
    throw new Refusal(`Approval ${id} is ${withdrawn ? "already" : "not"} withdrawn.`);
  sql.run("UPDATE approvals SET withdrawn = ? WHERE id = ?", Number(withdrawn), id);
  return `${withdrawn ? "Withdrew" : "Reinstated"} approval ${id} of ${found.date}.`;
}

interface Row {
  id: number;
  date: Day;
  note: string;
  withdrawn: number;
  plan: Buffer;
  baseline: Buffer;
}

const unpackedBaselines = new WeakMap<Sql, Map<number, { bytes: Buffer; baseline: Baseline }>>();

/** Approvals are read again after every edit, and never change. Only a restore puts another under the same number. */
function baselineIn(sql: Sql, { id, baseline: bytes }: Row): Baseline {
  const known = unpackedBaselines.get(sql) ?? new Map<number, { bytes: Buffer; baseline: Baseline }>();
  const kept = known.get(id);
  const baseline = kept?.bytes.equals(bytes) ? kept.baseline : (unpacked(bytes) as Baseline);
  unpackedBaselines.set(sql, known.set(id, { bytes, baseline }));
  return baseline;
}

export function readApprovals(sql: Sql): StoredApproval[] {
  const selectRenamed = `SELECT a.name AS "then", s.name AS now FROM approval_sets a JOIN set_type_names s ON s.id = set_id
    WHERE approval_id = ? AND a.name <> s.name`;
  return sql.all<Row>("SELECT * FROM approvals ORDER BY id DESC").map((row) => {
    const baseline = baselineIn(sql, row);
    return {
      id: row.id,
      date: row.date,
      note: row.note,
      withdrawn: row.withdrawn === 1,
      period: baseline.period,
      lines: approvedIn(baseline),
      setTypes: baseline.lines.length,
      ...baseline.totals,
      baseline,
      renamed: new Map(
        sql.all<{ then: string; now: string }>(selectRenamed, row.id).map(({ then, now }) => [then, now]),
      ),
      plan: () => unpacked(row.plan) as Plan,
    };
  });
}
