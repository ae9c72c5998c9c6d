/** The schedule lists a set for turning first when it is back with less than this to spare. */
export const tightTurnMinutes = 120;

/** It suggests no rush cycle that would have less than this for cleaning, assembly and sterilizing. */
export const shortestRushMinutes = 120;
