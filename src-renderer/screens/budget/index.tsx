import { Button } from "@mantine/core";
import { IconCircleCheck, IconTag } from "@tabler/icons-react";
import type { MouseEvent } from "react";
import type { Budget } from "../../../src-shared/model/budget.ts";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { capitalRequest } from "../../../src-shared/wording/capital-request.ts";
import { links } from "../../app/links.ts";
import {
  Card,
  EmptyState,
  ExportButton,
  fieldsAreValid,
  Loaded,
  NoLog,
  Page,
  PlanInputs,
  PlanWarnings,
} from "../../components/index.ts";
import { useCall, useFormat, useImport } from "../../data/index.ts";
import { ReportButton } from "../../print/index.tsx";
import { BudgetResult } from "./BudgetResult.tsx";
import { useAmount } from "./useAmount.ts";
import { VendorSets } from "./VendorSets.tsx";

const MOST_NAMED = 5;

/** A refused amount must not let the one before it be printed in its place. */
function stopIfRefused(event: MouseEvent<HTMLElement>) {
  const { currentTarget, target } = event;
  // The preview's own clicks pass through here too, though it is drawn elsewhere in the page.
  if (currentTarget.contains(target as Node) && !fieldsAreValid(currentTarget.closest("main"))) event.stopPropagation();
}

export function BudgetScreen() {
  const format = useFormat();
  const plan = useCall("plan.get", { quick: false });
  const amount = useAmount();
  const hasUse = Boolean(plan.data?.period);
  const budget = useCall("plan.budget", { amount: amount.settled ?? undefined }, { enabled: hasUse });
  const asked = { amount: amount.typed ?? undefined };

  const answer = (result: Budget, loaded: Plan) => {
    // The log's own warnings stand at the top of the page.
    const request = capitalRequest(result, { sets: loaded.sets, warnings: [] }, format, MOST_NAMED);
    return (
      <>
        {result.fullCost > 0 ? (
          <BudgetResult budget={result} request={request} amount={amount} />
        ) : (
          <Card>
            <NothingToChoose budget={result} />
          </Card>
        )}
        <VendorSets request={request} />
      </>
    );
  };

  return (
    <Page
      title="Budget"
      question="What do I buy first, and how do I defend it to finance?"
      actions={
        hasUse &&
        Boolean(budget.data?.fullCost) && (
          <div style={{ display: "contents" }} onClickCapture={stopIfRefused}>
            <ExportButton request={{ kind: "budget", ...asked }} />
            <ReportButton variant="filled" reports={[{ kind: "capital-request", ...asked }]}>
              Print the capital request
            </ReportButton>
          </div>
        )
      }
    >
      {plan.data && <PlanWarnings plan={plan.data} />}
      <Loaded call={plan} label="Planning" wayOut={<PlanInputs />}>
        {(loaded) =>
          hasUse ? (
            <Loaded call={budget} label="Choosing the best purchases">
              {(result) => answer(result, loaded)}
            </Loaded>
          ) : (
            <Card>
              <NoLog />
            </Card>
          )
        }
      </Loaded>
    </Page>
  );
}

function NothingToChoose({ budget }: { budget: Budget }) {
  const format = useFormat();
  const { pickFiles } = useImport();
  const [unpriced, unknown] = [budget.unpriced.length, budget.uncounted.length];
  if (unpriced === 0 && (unknown === 0 || budget.service !== null)) {
    return (
      <EmptyState icon={IconCircleCheck} title="There is nothing to buy">
        {budget.setsOnOrder > 0 ? "Every set to buy is on order already." : "No set type that you own needs more sets."}
        {unknown > 0 && ` The owned count is missing for ${format.count(unknown, "set type")}.`}
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={IconTag}
      title={unpriced > 0 ? "A budget needs prices" : "A budget needs owned counts and prices"}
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
      {unpriced > 0 && `The price is missing for ${format.count(unpriced, "short set type")}. `}
      {unknown > 0 && `The owned count is missing for ${format.count(unknown, "set type")}. `}
      Say how many you own and what one costs, and this screen picks the purchases that do the most good.
    </EmptyState>
  );
}
