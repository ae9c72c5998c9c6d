import type { Question } from "../../../src-shared/model/reading.ts";
import { decimalMark } from "../../../src-shared/model/recipe.ts";
import type { Column } from "../profile/table.ts";
import { spellNumber, type DecimalMark } from "../values/numbers.ts";

/** Decides the decimal mark from every number in the columns. `fallback` answers only what they leave open. */
export function proposeDecimalMark(
  columns: readonly Column[],
  fallback: DecimalMark | undefined,
): { mark: DecimalMark | null; question?: Question } {
  const texts = new Set(
    columns.flatMap(({ counts }) => [...counts.keys()].filter((value) => typeof value === "string")),
  );
  const numbers = [...texts].flatMap((text) => {
    const spelling = spellNumber(text);
    return spelling ? { text: text.trim(), ...spelling } : [];
  });
  const twoWays = numbers.find(({ readings }) => readings["."] !== readings[","]);
  const shown = [...new Set(numbers.flatMap(({ shows }) => shows ?? []))];
  if (!twoWays) return { mark: null };
  if (shown.length === 1) return { mark: shown[0] };
  if (fallback && shown.length === 0) return { mark: fallback };
  const { text, readings } = twoWays;
  const message = `"${text}" could be ${readings["."]} or ${readings[","]}: is the decimal mark a point or a comma?`;
  const choices = decimalMark.options.map((mark) => ({
    label: `${mark === "." ? "A point" : "A comma"} (${readings[mark]})`,
    options: { decimalMark: mark },
  }));
  return { mark: null, question: { message, flag: "--decimal-mark .|,", choices } };
}
