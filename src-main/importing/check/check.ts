import { Cards } from "../../../src-shared/cards.ts";
import type { DayNumber } from "../../../src-shared/days.ts";
import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import type { Recipe } from "../../../src-shared/model/recipe.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { proceduresOf, type ProcedureCases } from "../../../src-shared/model/use-records.ts";
import type { Applied } from "../apply/apply.ts";
import { checkCards, checkRules, checkSites, checkStatuses } from "./assumptions.ts";
import type { Findings } from "./findings.ts";
import { checkOverlap } from "./overlap.ts";
import { checkDays, checkUses, countedUse, usesByDay } from "./sense.ts";

export interface Checked extends Findings {
  log: UseLog;
  days: [DayNumber, number][];
  proceduresWithoutCard: ProcedureCases[];
}

/** Reports on what the recipe made of a file. `settled` holds the row rules that the user has chosen. */
export function check(
  { ledger, uses, records }: Applied,
  recipe: Recipe,
  settled: ReadOptions["rules"],
  lines: readonly CardLine[],
): Checked {
  const findings: Findings = { notices: [...ledger.notices], questions: [], doubts: [] };
  const cards = new Cards(lines);
  const { log, withoutCard } = countedUse(records, lines);
  const days = usesByDay(log);
  const lacking = proceduresOf(withoutCard);
  const hasCards = ({ procedure }: ProcedureCases) => cards.of(procedure).length > 0;
  checkSites(ledger, recipe, findings);
  checkStatuses(ledger, findings);
  checkRules(ledger, recipe, settled, findings);
  checkCards(lacking.filter(hasCards), cards, recipe, findings);
  checkDays(
    days.map(([day]) => day),
    findings,
  );
  if (uses) checkOverlap(uses, recipe, findings);
  if (uses) checkUses(uses, records, recipe, ledger, findings);
  return { ...findings, log, days, proceduresWithoutCard: lacking.filter((each) => !hasCards(each)) };
}
