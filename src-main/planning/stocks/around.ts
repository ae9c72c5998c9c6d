export const inOrder = (stocks: readonly number[]) => [...new Set(stocks)].sort((a, b) => a - b);

/** Stocks from `below` under the lowest mark to `above` over the highest: all of them, or about `most` and the marks. */
export function stocksAround(marks: readonly number[], below: number, above: number, most: number): number[] {
  const first = Math.max(0, Math.min(...marks) - below);
  const span = Math.max(...marks) + above - first;
  const stride = Math.ceil((span + 1) / most);
  const spaced = Array.from({ length: Math.floor(span / stride) + 1 }, (_, step) => first + step * stride);
  return inOrder([...spaced, ...marks]);
}
