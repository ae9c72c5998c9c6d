// A drawn day is made in layers, each from one real day. A slot is one layer of one drawn day, as a single number.

export const MOST_LAYERS = 64;

export const slotOf = (day: number, layer: number): number => day * MOST_LAYERS + layer;

export const dayOfSlot = (slot: number): number => (slot / MOST_LAYERS) | 0;

export const layerOfSlot = (slot: number): number => slot % MOST_LAYERS;

/** A set type that is used on fewer than this share of days finds its slots from those days. */
const RARE = 0.1;

const drawnFromKept = new WeakMap<Int32Array, number[][]>();

/** For each real day, the drawn days that a layer makes from it, in order. */
function drawnFrom(layer: Int32Array): number[][] {
  let drawn = drawnFromKept.get(layer);
  if (!drawn) {
    drawnFromKept.set(layer, (drawn = []));
    for (let day = 0; day < layer.length; day++) (drawn[layer[day]] ??= []).push(day);
  }
  return drawn;
}

function ofRareUse(isUsed: Uint8Array, layers: readonly Int32Array[], days: number): Int32Array {
  const slots: number[] = [];
  layers.map(drawnFrom).forEach((byRealDay, layer) => {
    for (let real = isUsed.indexOf(1); real >= 0; real = isUsed.indexOf(1, real + 1)) {
      const drawn = byRealDay.at(real) ?? [];
      for (let place = 0; place < drawn.length && drawn[place] < days; place++) slots.push(slotOf(drawn[place], layer));
    }
  });
  return new Int32Array(slots).sort();
}

let buffer = new Int32Array(0);

function ofCommonUse(isUsed: Uint8Array, layers: readonly Int32Array[], days: number): Int32Array {
  if (buffer.length <= days * layers.length) buffer = new Int32Array(days * layers.length + 1);
  const slots = buffer;
  let count = 0;
  for (let day = 0; day < days; day++) {
    for (let layer = 0; layer < layers.length; layer++) {
      slots[count] = slotOf(day, layer);
      count += isUsed[layers[layer][day]];
    }
  }
  return slots.slice(0, count);
}

/** The slots whose real day has a use, in order. A rare set type needs a long run, of which it so visits only a little. */
export function slotsInUse(isUsed: Uint8Array, layers: readonly Int32Array[], weeks: number): Int32Array {
  const used = isUsed.reduce((days, is) => days + is, 0);
  return (used < RARE * isUsed.length ? ofRareUse : ofCommonUse)(isUsed, layers, 7 * weeks);
}
