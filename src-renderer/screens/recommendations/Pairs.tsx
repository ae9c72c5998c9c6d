import { Button, Text } from "@mantine/core";
import { IconLink } from "@tabler/icons-react";
import type { Both, PairPlan, Plan } from "../../../src-shared/model/plan.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { pairSentence } from "../../../src-shared/wording/set-type.ts";
import { links } from "../../app/links.ts";
import { DataTable, EmptyState, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";

export function Pairs({ plan }: { plan: Plan }) {
  const format = useFormat();
  if (plan.complete && plan.pairs.length === 0) {
    return (
      <EmptyState
        icon={IconLink}
        title="No set types are linked"
        actions={
          <Button component="a" href={links.to("data", { tab: "substitutes" })}>
            Link substitutes
          </Button>
        }
      >
        Where one set type can stand in for another, such as a major basic for a minor basic, link them. They are then
        planned together, which often takes fewer sets.
      </EmptyState>
    );
  }

  const both = (sets: Both<number>) => sets.map(format.whole).join(" + ");
  const columns: Column<PairPlan>[] = [
    {
      key: "pair",
      header: "Pair",
      width: 230,
      wrap: true,
      cell: ({ names }) => (
        <>
          {names[0]}
          <br />+ {names[1]}
        </>
      ),
      sortBy: ({ names }) => names[0],
    },
    { key: "apart", header: "Planned apart", width: 90, numeric: true, cell: ({ apart }) => both(apart) },
    {
      key: "together",
      header: "Planned together",
      width: 90,
      numeric: true,
      cell: ({ recommended }) => <b>{both(recommended)}</b>,
    },
    {
      key: "saved",
      header: "Sets saved",
      width: 80,
      numeric: true,
      cell: ({ setsSaved }) => format.whole(setsSaved),
      sortBy: ({ setsSaved }) => setsSaved,
    },
    {
      key: "effect",
      header: "What the link does",
      wrap: true,
      cell: (pair) => [pairSentence(pair, format), ...simulationNote([pair], format)].join(" "),
    },
  ];
  return (
    <>
      <Text c="dimmed">
        Each set type serves its own cases first, and its leftovers cover the other. Open a pair to see other mixes of
        the two stocks.
      </Text>
      <DataTable
        label="Substitutes"
        height="fill"
        columns={columns}
        rows={plan.pairs}
        rowKey={({ names }) => names[0]}
        rowHref={({ names }) => links.setType(names[0])}
        defaultSort={{ key: "saved", descending: true }}
        empty="The pairs are not planned together yet."
      />
    </>
  );
}
