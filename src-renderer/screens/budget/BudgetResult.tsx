import { Anchor, Text } from "@mantine/core";
import { listed, type Format } from "../../../src-shared/format.ts";
import type { Budget, Purchase } from "../../../src-shared/model/budget.ts";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import {
  boughtWith,
  budgetHeadline,
  budgetRemainder,
  doubleCountNote,
  leftOver,
  paybackTime,
  serviceGain,
  sparesNote,
} from "../../../src-shared/wording/budget.ts";
import { purchaseDoubts } from "../../../src-shared/wording/doubts.ts";
import { links } from "../../app/links.ts";
import {
  Card,
  Chart,
  DataTable,
  Notice,
  Notices,
  Section,
  Stat,
  Stats,
  Verdict,
  type Column,
} from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import classes from "../scenarios/scenarios.module.css";

const removed = ({ before, after }: Purchase) => before.shortagesPerYear - after.shortagesPerYear;

const columns = (format: Format): Column<Purchase>[] => [
  { key: "name", header: "Set type", wrap: true, cell: (row) => row.name, sortBy: (row) => row.name },
  { key: "owned", header: "Owned", numeric: true, width: 68, cell: (row) => format.whole(row.owned) },
  {
    key: "buy",
    header: "Buy",
    hint: "“2 of 3” means that the plan recommends 3 more, and this amount buys 2 of them.",
    numeric: true,
    width: 72,
    cell: ({ buy, owned, recommended }) => (
      <>
        <b>{format.whole(buy)}</b>
        {owned + buy < recommended && ` of ${format.whole(recommended - owned)}`}
      </>
    ),
    sortBy: (row) => row.buy,
  },
  {
    key: "cost",
    header: "Cost",
    numeric: true,
    width: 92,
    cell: (row) => format.money(row.cost),
    sortBy: (row) => row.cost,
  },
  {
    key: "served",
    header: "Uses served",
    numeric: true,
    width: 136,
    cell: ({ before, after }) => `${format.service(before.fillRate)} → ${format.service(after.fillRate)}`,
    sortBy: (row) => row.before.fillRate,
  },
  {
    key: "shortages",
    header: "Shortages a year",
    numeric: true,
    width: 104,
    cell: ({ before, after }) => `${format.events(before.shortagesPerYear)} → ${format.events(after.shortagesPerYear)}`,
    sortBy: removed,
  },
];

interface BudgetResultProps {
  budget: Budget;
  plan: Plan;
  onPick: (amount: number) => void;
}

export function BudgetResult({ budget, plan, onPick }: BudgetResultProps) {
  const format = useFormat();
  const { amount, spent, fullCost, savedPerYear, purchases, service, curve, unpriced, uncounted } = budget;
  const payback = paybackTime(spent, savedPerYear, format);
  const bought = boughtWith(budget, plan.sets);
  const mostSaved = curve.at(-1)?.savedPerYear ?? 0;
  const needed = unpriced.map(({ name, toBuy }) => `${name} (${format.whole(toBuy)})`);

  return (
    <>
      <Card>
        <Verdict headline={budgetHeadline(budget, format)}>
          {service && purchases.length > 0 && serviceGain(service.before, service.after, format)}{" "}
          {budgetRemainder(budget, format)}
        </Verdict>
      </Card>
      <Notices messages={[...sparesNote(bought, format), ...purchaseDoubts(bought)]} />
      {service && (
        <Stats>
          <Stat label="Spent" value={format.money(spent)} note={`${format.money(leftOver(budget))} left over`} />
          <Stat
            label="Uses served"
            value={format.service(service.after.fillRate)}
            note={`${format.service(service.before.fillRate)} today`}
          />
          <Stat
            label="Shortages a year"
            value={format.events(service.after.shortagesPerYear)}
            note={`${format.events(service.before.shortagesPerYear)} today`}
          />
          <Stat
            label="Shortage cost avoided a year"
            value={format.money(savedPerYear)}
            note={payback && `Pays for itself in ${payback}`}
          />
        </Stats>
      )}
      <div className={classes.beside}>
        <Section title="What to buy" description="No other choice within the amount avoids more shortage cost.">
          <DataTable
            label="Purchases"
            columns={columns(format)}
            rows={purchases}
            rowKey={(row) => row.name}
            rowHref={(row) => links.setType(row.name)}
            height={420}
            empty="Nothing at this amount. Try a larger one."
          />
        </Section>
        <Section
          title="What more money would do"
          description={
            mostSaved > 0 &&
            `This amount brings ${format.percent(Math.floor(100 * (savedPerYear / mostSaved) + 1e-6) / 100)} of the benefit of buying everything.`
          }
        >
          <Chart
            label="Shortage cost avoided each year, against the money spent"
            x={curve.map((point) => point.budget)}
            series={[{ label: "Avoided a year", kind: "line", values: curve.map((point) => point.savedPerYear) }]}
            xTitle="Money to spend"
            yTitle="Shortage cost avoided a year"
            formatX={format.shortMoney}
            formatY={format.money}
            formatTick={format.shortMoney}
            guides={amount <= Math.ceil(fullCost) ? [{ axis: "x", at: amount, label: "Your amount" }] : []}
            onPick={(index) => onPick(Math.ceil(curve[index].budget))}
            height={260}
          />
        </Section>
      </div>
      {unpriced.length + uncounted.length > 0 && (
        <Notice tone="warn" title="Left out of the budget">
          {unpriced.length > 0 && <div>Short of sets, but with no price: {listed(needed, 30)}.</div>}
          {uncounted.length > 0 && <div>With no owned count: {listed(uncounted, 12)}.</div>}
          <Anchor href={links.to("data", { tab: "sets" })}>Fill in what is missing</Anchor>
        </Notice>
      )}
      <Text c="dimmed" fz={13}>
        These figures are for all counted set types, with every spare set kept. The cost avoided is an estimate, from
        the cost of a shortage in <Anchor href={links.to("settings", { tab: "costs" })}>Settings</Anchor> or a set
        type's own. {doubleCountNote}
      </Text>
      <Notices
        messages={simulationNote(
          purchases.flatMap(({ before, after }) => [before, after]),
          format,
        )}
      />
    </>
  );
}
