import type { Period } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import type { Contradiction } from "../../src-shared/model/evidence.ts";
import type { Settings } from "../../src-shared/model/settings.ts";
import { assumptionLines, type AssumptionLine } from "../../src-shared/wording/assumptions.ts";
import { contradictionSentence } from "../../src-shared/wording/contradiction.ts";
import { syntheticLabel } from "../../src-shared/wording/labels.ts";
import { table, when, type Sheet } from "./table.ts";
import { workbook } from "./workbook.ts";

/** What a result was worked out from. */
export interface Basis {
  settings: Settings;
  period: Period | null;
  synthetic?: boolean;
  /** It is said once, at the top of the first sheet. */
  contradiction?: Contradiction | null;
}

export const labelled = (label: string, texts: readonly string[]): AssumptionLine[] =>
  texts.map((text) => ({ label, text }));

/** A result's sheets, followed by the assumptions behind them. `more` adds lines that only this result has. */
export function resultWorkbook(sheets: readonly Sheet[], basis: Basis, more: readonly AssumptionLine[] = []) {
  const { settings, period, synthetic, contradiction } = basis;
  const format = createFormat(settings);
  const lines = [
    ...when(synthetic, { label: "Data", text: syntheticLabel }),
    ...when(settings.siteName, { label: "Site", text: settings.siteName }),
    ...assumptionLines(settings, period, format),
    { label: "Defaults", text: "Where a set type has a figure of its own, that figure is used instead." },
    ...more.map(({ label, text }) => ({ label, text: format.message(text) })),
  ];
  const assumptions = table(
    "Assumptions",
    lines,
    [
      ["Assumption", "text", (line) => line.label],
      ["Value", "prose", (line) => line.text],
    ],
    { filter: false },
  );
  const [first, ...rest] = [...sheets, assumptions];
  const warning = contradiction ? [contradictionSentence(contradiction, format)] : [];
  return workbook([{ ...first, notes: [...warning, ...first.notes] }, ...rest], basis);
}
