import { CountInput, DecimalInput, FlashWarning, MoneyInput, Section } from "../../components/index.ts";
import { FinanceSettings } from "../budget/FinanceSettings.tsx";
import { NumberRow } from "./rows.tsx";

export function CostsTab() {
  return (
    <>
      <Section
        title="Assumed costs"
        description="These start as assumptions, not as facts about your hospital: put in your own. A set type's own figure comes first."
      >
        <NumberRow
          name="shortageCost"
          Field={MoneyInput}
          label="Cost of a shortage"
          about="What you lose when a case is postponed or cancelled for want of a set."
        />
        <NumberRow
          name="lifeYears"
          Field={DecimalInput}
          label="Life of a set, in years"
          about="A set's price is spread over this many years."
        />
        <NumberRow
          name="upkeepPerYear"
          Field={MoneyInput}
          label="Upkeep per year"
          about="Repair, sharpening and shelf space, for one set."
        />
        <NumberRow
          name="substitutionCost"
          Field={MoneyInput}
          label="Cost of a substitution"
          about="The extra cost each time one set type stands in for another."
        />
      </Section>
      <FinanceSettings />
      <Section
        title="Other ways of handling a shortage"
        description="Scenarios compares these with cancelling the case."
      >
        <NumberRow
          name="loanCost"
          Field={MoneyInput}
          label="Cost of a loan"
          about="Borrowing or renting one set for one case, with transport."
        />
        <NumberRow
          name="rushCost"
          Field={MoneyInput}
          label="Cost of a rush cycle"
          about="A full sterilization cycle on site, the same day."
        />
        <NumberRow
          name="rushTurns"
          Field={CountInput}
          label="Rush cycles a day"
          about="How often one set can be turned around that way in a day."
        />
        <NumberRow
          name="flashCost"
          Field={MoneyInput}
          label="Cost of an immediate-use cycle"
          about="Also called flash sterilization."
        />
        <NumberRow
          name="flashTurns"
          Field={CountInput}
          label="Immediate-use cycles a day"
          about="How often one set could go through such a cycle in a day."
        />
        <FlashWarning />
      </Section>
    </>
  );
}
