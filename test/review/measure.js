// Prints the rates that docs/review.md gives: node test/review/measure.js [hospitals]
import { halfYearRates, methods, monthlyRates } from "./support.js";

const seeds = Array.from({ length: Number(process.argv[2] ?? 20) }, (_, index) => 101 + index);

for (const [method, settings] of Object.entries(methods)) {
  console.log(method, await halfYearRates(settings, seeds), await monthlyRates(settings, seeds));
}
