/** Figures closer than this, relative to their size, are equal: the difference is rounding. */
const tie = 1e-11;

export const isBelow = (a: number, b: number): boolean => a < b - tie * Math.min(Math.abs(a), Math.abs(b));

/**
 * The lowest whole number in [low, high] that passes a test which stays passed from there on; `high` is taken to pass.
 * It strides outwards from a guess and then bisects, so a right guess costs two tests and a wrong one a logarithm.
 */
export function firstPassing(low: number, high: number, guess: number, passes: (value: number) => boolean): number {
  let failed = low - 1;
  let passed = high;
  let probe = Math.max(low, Math.min(high - 1, Math.round(guess)));
  for (let tests = 0; passed - failed > 1; tests++) {
    const stride = 2 ** Math.max(0, tests - 1);
    if (passes(probe)) {
      passed = probe;
      probe -= stride;
    } else {
      failed = probe;
      probe += stride;
    }
    if (probe <= failed || probe >= passed) probe = Math.floor((failed + passed) / 2);
  }
  return passed;
}
