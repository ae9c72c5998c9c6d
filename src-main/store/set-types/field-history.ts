import type { Day } from "../../../src-shared/days.ts";
import { mergedValue } from "./merged-fields.ts";
import type { Field } from "./rows.ts";

// Every value that an import or a user gave a field is kept as a layer, on the set type that was named. A field is what
// its layers and the merges come to when they are played in order, so any of them can be taken out again.

export interface Layer {
  setId: number;
  field: Field;
  /** The layers of one import or one edit share a step. Those from format 1 have step 0. */
  step: number;
  /** Its path through the merges of format 1, which moved layers to the set type that remained. */
  strand: string;
  importId: number | null;
  value: unknown;
  /** Of an owned count: the day from which it holds. Without one it is a correction. */
  since: Day | null;
  /** 1 where the value is added to the count before it. */
  isChange: number;
}

export interface MergeStep {
  step: number;
  /** In order of precedence, the set type that remains first. */
  ids: number[];
}

export interface FieldState {
  value: unknown;
  changes: { date: Day; change: number }[];
  /** The merged parts that a known value has nothing from. */
  missing: number[];
}

const blank: FieldState = { value: null, changes: [], missing: [] };

/** The latest layer laid since the last merge or, with none, what the merged parts come to. */
function valueOfStrands(field: Field, layers: readonly Layer[]): unknown {
  const latest = layers.findLast(({ strand }) => strand === "");
  if (latest) return latest.value;
  const parts = [...Map.groupBy(layers, ({ strand }) => parseInt(strand))].sort(([a], [b]) => a - b);
  const descend = (layer: Layer) => ({ ...layer, strand: layer.strand.slice(layer.strand.indexOf("/") + 1) });
  const values = parts.map(([, part]) => valueOfStrands(field, part.map(descend)));
  return mergedValue(field, values) ?? null;
}

function afterMerge(field: Field, ids: readonly number[], parts: readonly FieldState[]): FieldState {
  const value =
    mergedValue(
      field,
      parts.map((part) => part.value),
    ) ?? null;
  const missing = parts.flatMap((part, at) => (part.value === null ? ids[at] : part.missing));
  return { value, changes: parts.flatMap(({ changes }) => changes), missing: value === null ? [] : missing };
}

/** One step's layers on the parts of the set type `id`. Together they speak for the whole of it. */
function afterLayers(field: Field, id: number, before: FieldState, layers: readonly Layer[]): FieldState {
  const { since, isChange } = layers[0];
  const parts = [...Map.groupBy(layers, ({ setId }) => setId)].sort(([a], [b]) => Number(b === id) - Number(a === id));
  const given =
    mergedValue(
      field,
      parts.map(([, own]) => valueOfStrands(field, own)),
    ) ?? null;
  if (since === null || typeof before.value !== "number" || typeof given !== "number")
    return isChange ? before : { value: given, changes: given === null ? [] : before.changes, missing: [] };
  const value = isChange ? Math.max(0, before.value + given) : given;
  const changes = [...before.changes, { date: since, change: value - before.value }];
  return { value, changes, missing: isChange ? before.missing : [] };
}

/** Plays one field's layers, oldest first, and the merges that made the set type `id` of its parts. */
export function playField(
  field: Field,
  id: number,
  layers: readonly Layer[],
  merges: readonly MergeStep[],
): FieldState {
  if (merges.length === 0 && layers.length === 1) return afterLayers(field, id, blank, layers);
  const states = new Map<number, FieldState>();
  const mergedInto = new Map<number, number>();
  const wholeOf = (part: number): number => (mergedInto.has(part) ? wholeOf(mergedInto.get(part) ?? part) : part);
  const layersAt = Map.groupBy(layers, ({ step }) => step);

  for (const step of [...new Set([...layersAt.keys(), ...merges.map((merge) => merge.step)])].sort((a, b) => a - b)) {
    for (const { ids } of merges.filter((merge) => merge.step === step)) {
      states.set(
        ids[0],
        afterMerge(
          field,
          ids,
          ids.map((part) => states.get(part) ?? blank),
        ),
      );
      for (const part of ids.slice(1)) mergedInto.set(part, ids[0]);
    }
    for (const [whole, own] of Map.groupBy(layersAt.get(step) ?? [], ({ setId }) => wholeOf(setId)))
      states.set(whole, afterLayers(field, whole, states.get(whole) ?? blank, own));
  }
  return states.get(id) ?? blank;
}
