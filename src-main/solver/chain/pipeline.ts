/**
 * The states of one set type whose sets are away L >= 1 days: its last L uses, oldest first, in dictionary order.
 * State 0 is the full shelf.
 *
 * States that differ only in the oldest use form a group. With `room` sets not tied up by the newer L - 1 uses, the
 * group's states open with 0 to `room` sets, and a use of 0 to `room` leads to the same states from any of them. The
 * groups lie one after another in `room + 1` slots each, and a use of u leads to the state numbered like slot u.
 */
export interface Pipeline {
  size: number;
  rooms: Int32Array;
  /** At a group's slot y: its state that opens with y sets. */
  opensWith: Int32Array;
}

/** C(stock + daysAway, daysAway). */
export function stateCount(stock: number, daysAway: number): number {
  let count = 1;
  for (let k = 1; k <= daysAway; k++) count = (count * (stock + k)) / k;
  return count;
}

export function pipelineOf(stock: number, daysAway: number): Pipeline {
  const size = stateCount(stock, daysAway);
  const rooms = new Int32Array(stateCount(stock, daysAway - 1));
  let groups = 0;
  const listRooms = (room: number, usesLeft: number): void => {
    if (usesLeft === 0) rooms[groups++] = room;
    else for (let use = 0; use <= room; use++) listRooms(room - use, usesLeft - 1);
  };
  listRooms(stock, daysAway - 1);

  // The states with one oldest use are consecutive and in the order of their groups, so a cursor each numbers them.
  const cursors = new Int32Array(stock + 1);
  for (let oldest = 0; oldest < stock; oldest++) {
    cursors[oldest + 1] = cursors[oldest] + stateCount(stock - oldest, daysAway - 1);
  }
  const opensWith = new Int32Array(size);
  let slot = 0;
  for (const room of rooms) {
    for (let shelf = 0; shelf <= room; shelf++) opensWith[slot++] = cursors[room - shelf]++;
  }
  return { size, rooms, opensWith };
}
