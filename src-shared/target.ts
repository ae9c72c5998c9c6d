/** With room for rounding: 99 of 100 meets 99%. */
export const meetsTarget = (fillRate: number, target: number): boolean => fillRate >= target - 1e-12;
