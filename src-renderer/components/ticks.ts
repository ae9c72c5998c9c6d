/** Round values that span `low` to `high` in about `steps` steps, none smaller than `leastStep`. */
export function roundTicks(low: number, high: number, steps: number, leastStep = 0): number[] {
  const rough = Math.max((high - low) / steps, leastStep) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough * (1 - 1e-9)) ?? 10);
  const first = Math.floor(low / step + 1e-9);
  const last = Math.max(first + 1, Math.ceil(high / step - 1e-9));
  return Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
