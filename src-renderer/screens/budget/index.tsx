import { Button } from "@mantine/core";
import { IconCircleCheck, IconTag } from "@tabler/icons-react";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { links } from "../../app/links.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import {
  Card,
  EmptyState,
  ExportButton,
  Loaded,
  NoLog,
  Page,
  PlanInputs,
  PlanWarnings,
} from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";
import { ReportButton } from "../../print/index.tsx";
import { useImport } from "../import/index.tsx";
import { AmountPicker } from "./AmountPicker.tsx";
import { amountIn, startingAmount } from "./amounts.ts";
import { BudgetResult } from "./BudgetResult.tsx";

export function BudgetScreen() {
  const plan = useCall("plan.get", { quick: false });
  const { params } = useRoute();
  const { purchaseCost = 0, toBuy = 0 } = plan.data?.totals ?? {};
  const amount = amountIn(params.amount) ?? startingAmount(purchaseCost, toBuy);
  const canChoose = purchaseCost > 0;
  const budget = useCall("plan.budget", { amount }, { enabled: canChoose });
  const choose = (chosen: number) => setParams({ amount: chosen });

  return (
    <Page
      title="Budget"
      question="What do I buy first with the money I have?"
      actions={
        canChoose && (
          <>
            <ExportButton request={{ kind: "budget", amount }} />
            <ReportButton variant="filled" reports={[{ kind: "capital-request", amount }]}>
              Print the capital request
            </ReportButton>
          </>
        )
      }
    >
      <Loaded call={plan} label="Planning" wayOut={<PlanInputs />}>
        {(loaded) =>
          canChoose ? (
            <>
              <PlanWarnings plan={loaded} />
              <AmountPicker amount={amount} fullCost={purchaseCost} onChange={choose} />
              <Loaded call={budget} label="Choosing the best purchases">
                {(result) => <BudgetResult budget={result} plan={loaded} onPick={choose} />}
              </Loaded>
            </>
          ) : (
            <Card>{loaded.period ? <NothingToChoose plan={loaded} /> : <NoLog />}</Card>
          )
        }
      </Loaded>
    </Page>
  );
}

function NothingToChoose({ plan: { totals } }: { plan: Plan }) {
  const format = useFormat();
  const { pickFiles } = useImport();
  const { unknown } = totals.byStatus;
  if (totals.unpricedToBuy === 0 && unknown === 0) {
    return (
      <EmptyState icon={IconCircleCheck} title="There is nothing to buy">
        No set type needs a set that would cost anything.
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={IconTag}
      title={totals.unpricedToBuy > 0 ? "A budget needs prices" : "A budget needs owned counts and prices"}
      actions={
        <>
          <Button component="a" href={links.to("data", { tab: "sets" })}>
            Enter them
          </Button>
          <Button variant="default" onClick={() => pickFiles("sets")}>
            Import set types
          </Button>
        </>
      }
    >
      {totals.unpricedToBuy > 0 && `The price is missing for ${format.count(totals.unpricedToBuy, "short set type")}. `}
      {unknown > 0 && `The owned count is missing for ${format.count(unknown, "set type")}. `}
      Say how many you own and what one costs, and this screen picks the purchases that do the most good.
    </EmptyState>
  );
}
