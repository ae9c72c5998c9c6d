import type { Day } from "../../../src-shared/days.ts";
import type { FileKind } from "../../../src-shared/model/reading.ts";
import type { PartDayRule, ReplaceRule } from "../../../src-shared/model/records.ts";
import type { CardLine, SetTypeChange } from "../../../src-shared/model/set-type.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import type { SetCycles, UseRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { mergedName, readMergeMap, readOldNameIds, type MergeMap } from "../set-types/old-names.ts";
import { addSetType, currentNames, idsByKey } from "../set-types/rows.ts";
import { enterShape } from "../shapes.ts";
import type { Sql } from "../sql.ts";

/** What one file holds. Its kind says which part counts. */
export interface FileContent {
  file: string;
  kind: FileKind;
  log: UseLog;
  /** What `log` is the sum of, before cards. */
  records?: UseRecords;
  cycles?: readonly SetCycles[];
  /** The days of rows that were left out for their status. */
  cancelledDays?: Int32Array;
  setTypes: readonly SetTypeChange[];
  cards: readonly CardLine[];
}

/** As in the call `imports.commit`. */
export interface ImportOptions {
  add?: boolean;
  replace?: ReplaceRule;
  partDays?: PartDayRule;
  keepCases?: boolean;
  countsFrom?: Day;
}

/** An import under way, and the set types that its files' names stand for. */
export class ImportRun {
  readonly sql: Sql;
  readonly id: number;
  readonly options: ImportOptions;
  readonly merges: MergeMap;
  /** The names of the set types that it has added. */
  readonly added: string[] = [];
  readonly #oldNameIds: ReadonlyMap<string, number>;
  readonly #ids: Map<string, number>;
  readonly #names: Map<number, string>;
  #parts: Map<string | undefined, number[]> | undefined;
  readonly #found = new Map<string, { id: number; current: string }>();

  constructor(sql: Sql, files: readonly FileContent[], options: ImportOptions) {
    this.sql = sql;
    this.options = options;
    this.merges = readMergeMap(sql);
    this.#oldNameIds = readOldNameIds(sql);
    this.#ids = idsByKey(sql);
    this.#names = currentNames(sql);
    this.id = sql.insert(
      "INSERT INTO imports (at, files, kinds, summary, counts_from) VALUES (?, ?, ?, '', ?)",
      new Date().toISOString(),
      JSON.stringify(files.map(({ file }) => file)),
      JSON.stringify([...new Set(files.map(({ kind }) => kind))]),
      options.countsFrom ?? null,
    );
  }

  #add(name: string): number {
    const id = addSetType(this.sql, name);
    this.#ids.set(nameKey(name), id);
    this.#names.set(id, name);
    this.added.push(name);
    return id;
  }

  #find(written: string): { id: number; current: string } {
    const known = this.#found.get(written);
    if (known) return known;
    const name = mergedName(this.merges, written);
    const id = this.#oldNameIds.get(nameKey(written)) ?? this.#ids.get(nameKey(name)) ?? this.#add(name);
    const found = { id, current: this.#names.get(id) ?? name };
    this.#found.set(written, found);
    return found;
  }

  /** The set type that bears or bore this name, added if it is new. It may be merged into another. */
  readonly idOf = (written: string): number => this.#find(written).id;

  /** The name under which that set type is shown. */
  readonly currentName = (written: string): string => this.#find(written).current;

  /** That set type, and all that are shown as one with it. */
  partsOf(written: string): number[] {
    this.#parts ??= Map.groupBy(this.#names.keys(), (id) => this.#names.get(id));
    return this.#parts.get(this.currentName(written)) ?? [this.idOf(written)];
  }

  /** Notes the set types that the import named, so that they go when the last such import is undone. */
  finish(): void {
    const ids = [...new Set(Array.from(this.#found.values(), ({ id }) => id))];
    if (enterShape(this.sql, this.id, "names", ids).size > 0) return;
    for (const id of ids) this.sql.run("INSERT INTO imported_set_types VALUES (?, ?)", id, this.id);
  }
}
