import { Anchor, Tabs, Text } from "@mantine/core";
import type { Format } from "../../../src-shared/format.ts";
import type { Budget } from "../../../src-shared/model/budget.ts";
import { appraisalSentence, noClaimNote } from "../../../src-shared/wording/appraisal.ts";
import { budgetHeadline, budgetRemainder } from "../../../src-shared/wording/budget.ts";
import { moneyOf, type CapitalRequest, type RequestLine } from "../../../src-shared/wording/capital-request.ts";
import { links } from "../../app/links.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { Card, Chart, DataTable, Loaded, Notice, Notices, Verdict, type Column } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";
import { AmountPicker } from "./AmountPicker.tsx";
import classes from "./budget.module.css";
import { CheaperWays } from "./CheaperWays.tsx";
import type { Amount } from "./useAmount.ts";
import { Worth } from "./Worth.tsx";

const tabs = {
  buy: "What to buy",
  cheaper: "Cheaper ways",
  worth: "What it is worth",
  more: "What more money would do",
};
type Tab = keyof typeof tabs;

interface Props {
  budget: Budget;
  request: CapitalRequest;
  amount: Amount;
}

export function BudgetResult({ budget, request, amount }: Props) {
  const format = useFormat();
  const { params } = useRoute();
  const tab = Object.hasOwn(tabs, params.tab ?? "") ? (params.tab as Tab) : "buy";
  const { appraisal, overclaim, lines, leftOut, canWait } = request;
  const cheaper = useCall("plan.cheaperWays", {});
  const cheaperCount = [cheaper.data?.faster, cheaper.data?.swaps, ...canWait].filter(Boolean).length;

  return (
    <>
      <Card>
        <Verdict headline={budgetHeadline(budget, format)}>
          {lines.length > 0 && request.gain} {appraisal && appraisalSentence(appraisal, format)}{" "}
          {budget.amount > budget.fullCost && budgetRemainder(budget, format)}
        </Verdict>
        <AmountPicker amount={amount} fullCost={budget.fullCost} />
      </Card>
      {overclaim && (
        <Notice tone="warn" title="Finance will question this">
          {overclaim}{" "}
          <Anchor component="button" type="button" inherit onClick={() => setParams({ tab: "worth" })}>
            Check the assumed shares
          </Anchor>{" "}
          before you print.
        </Notice>
      )}
      <Card>
        <Tabs value={tab} onChange={(next) => setParams({ tab: next })} keepMounted={false}>
          <Tabs.List mb="md">
            {Object.entries(tabs).map(([value, label]) => (
              <Tabs.Tab key={value} value={value}>
                {label}
                {value === "cheaper" && cheaperCount > 0 && <b> ({format.whole(cheaperCount)})</b>}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          <Tabs.Panel value="buy" className={classes.more}>
            <Lines request={request} />
          </Tabs.Panel>
          <Tabs.Panel value="cheaper" className={classes.more}>
            {budget.contradicted ? (
              <Text>{noClaimNote}</Text>
            ) : (
              <Loaded call={cheaper} label="Looking for cheaper ways">
                {(ways) => <CheaperWays budget={budget} ways={ways} canWait={canWait} />}
              </Loaded>
            )}
          </Tabs.Panel>
          <Tabs.Panel value="worth" className={classes.more}>
            <Worth request={request} />
          </Tabs.Panel>
          <Tabs.Panel value="more" className={classes.more}>
            <Curve budget={budget} onPick={amount.commit} />
          </Tabs.Panel>
        </Tabs>
      </Card>
      <Notices messages={request.warnings} />
      {leftOut.length > 0 && (
        <Notice tone="warn" title="Left out of the budget">
          {leftOut.join(" ")} <Anchor href={links.to("data", { tab: "sets" })}>Fill in what is missing</Anchor>
        </Notice>
      )}
    </>
  );
}

const columns = (format: Format, money: (amount: number) => string): Column<RequestLine>[] => [
  { key: "name", header: "Set type", width: 180, wrap: true, cell: (row) => row.name, sortBy: (row) => row.name },
  {
    key: "buy",
    header: "Buy",
    hint: "“2 of 3” means that the plan recommends 3 more, and this amount buys 2 of them.",
    numeric: true,
    width: 72,
    cell: ({ buy, owned, onOrder, recommended }) => (
      <>
        <b>{format.whole(buy)}</b>
        {owned + onOrder + buy < recommended && ` of ${format.whole(recommended - owned - onOrder)}`}
      </>
    ),
    sortBy: (row) => row.buy,
  },
  { key: "cost", header: "Cost", numeric: true, width: 104, cell: (row) => money(row.cost), sortBy: (row) => row.cost },
  { key: "reason", header: "Why", wrap: true, cell: (row) => row.reason },
];

function Lines({ request }: { request: CapitalRequest }) {
  const format = useFormat();
  const money = moneyOf(request, format);
  const { lines, subtotals, cost, choice, notes } = request;
  const parts = subtotals.map((subtotal) => `${subtotal.specialty} ${money(subtotal.cost)}`);
  return (
    <>
      <DataTable
        label="Purchases"
        columns={columns(format, money)}
        rows={lines}
        rowKey={(row) => row.name}
        rowHref={(row) => links.setType(row.name)}
        height={460}
        empty="Nothing at this amount. Try a larger one."
      />
      {lines.length > 0 && (
        <Text>
          <b>Total {money(cost)}</b>
          {parts.length > 1 && `: ${parts.join(" · ")}`}
        </Text>
      )}
      <Text c="dimmed" fz={13}>
        {[choice, "Every spare set is kept.", ...notes].join(" ")}
      </Text>
    </>
  );
}

function Curve({ budget, onPick }: { budget: Budget; onPick: (amount: number) => void }) {
  const format = useFormat();
  const { amount, fullCost, curve, cases, avoidedPerYear } = budget;
  const what = cases ? "More cases complete a year" : "Shortages prevented a year";
  const most = curve.at(-1)?.avoidedPerYear ?? 0;
  const share = Math.min(1, Math.floor((100 * avoidedPerYear) / most + 1e-6) / 100);
  return (
    <>
      <Text>
        {amount < fullCost &&
          most > 0 &&
          `This amount brings ${format.percent(share)} of the gain of buying everything. `}
        Click the curve to try an amount.
      </Text>
      <Chart
        label={`${what}, against the money spent`}
        x={curve.map((point) => point.budget)}
        series={[{ label: what, kind: "line", values: curve.map((point) => point.avoidedPerYear) }]}
        xTitle="Money to spend"
        yTitle={what}
        formatX={format.shortMoney}
        formatY={format.events}
        guides={amount < fullCost ? [{ axis: "x", at: amount, label: "Your amount" }] : []}
        onPick={(index) => onPick(Math.ceil(curve[index].budget))}
        height={300}
      />
    </>
  );
}
