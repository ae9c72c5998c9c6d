import { Anchor, Text } from "@mantine/core";
import { swapsWorthSentence } from "../../../src-shared/wording/blocks.ts";
import { overlapNote } from "../../../src-shared/wording/cheaper-ways.ts";
import { fasterWorthSentence } from "../../../src-shared/wording/turnaround.ts";
import { links } from "../../app/links.ts";
import { Section } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";

/** Draws nothing where there is no cheaper way. `canWait` is what a substitute's spare sets make needless. */
export function CheaperWays({ canWait }: { canWait: readonly string[] }) {
  const format = useFormat();
  const { faster, swaps } = useCall("plan.cheaperWays", {}).data ?? {};
  if (!faster && !swaps && canWait.length === 0) return null;
  return (
    <Section title="Cheaper ways to weigh first" description={faster && swaps && overlapNote}>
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
    </Section>
  );
}
