import { Anchor, Text } from "@mantine/core";
import type { Budget, CheaperWays as Ways } from "../../../src-shared/model/budget.ts";
import { swapsWorthSentence } from "../../../src-shared/wording/blocks.ts";
import { cheaperWaysNote } from "../../../src-shared/wording/cheaper-ways.ts";
import { fasterWorthSentence } from "../../../src-shared/wording/turnaround.ts";
import { links } from "../../app/links.ts";
import { useFormat } from "../../data/index.ts";

interface Props {
  budget: Budget;
  ways: Ways;
  /** What the spare sets make needless. */
  canWait: readonly string[];
}

export function CheaperWays({ budget, ways, canWait }: Props) {
  const format = useFormat();
  const { faster, swaps } = ways;
  if (!faster && !swaps && canWait.length === 0) {
    return <Text>No faster turnaround, swap of blocks or spare substitute was found that would spare a purchase.</Text>;
  }
  return (
    <>
      {faster && (
        <Text>
          {fasterWorthSentence(faster, format)}{" "}
          <Anchor href={links.to("scenarios", { tab: "turnaround" })}>Compare turnarounds</Anchor>
        </Text>
      )}
      {swaps && (
        <Text>
          {swapsWorthSentence(swaps, format)}{" "}
          <Anchor href={links.to("scenarios", { tab: "blocks" })}>See the swaps</Anchor>
        </Text>
      )}
      {canWait.map((note) => (
        <Text key={note}>{note}</Text>
      ))}
      <Text c="dimmed" fz={13}>
        {cheaperWaysNote(ways, budget, format)}
      </Text>
    </>
  );
}
