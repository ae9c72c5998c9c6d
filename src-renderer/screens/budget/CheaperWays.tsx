import { Anchor, Group, Text } from "@mantine/core";
import type { Budget } from "../../../src-shared/model/budget.ts";
import { swapsWorthSentence } from "../../../src-shared/wording/blocks.ts";
import { cheaperWaysNote } from "../../../src-shared/wording/cheaper-ways.ts";
import { fasterWorthSentence } from "../../../src-shared/wording/turnaround.ts";
import { links } from "../../app/links.ts";
import { Section, Working } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";

/** Draws nothing where there is no cheaper way. `canWait` is what the spare sets make needless. */
export function CheaperWays({ budget, canWait }: { budget: Budget; canWait: readonly string[] }) {
  const format = useFormat();
  const { data, busy, progress, cancel } = useCall("plan.cheaperWays", {});
  const { faster = null, swaps = null } = data ?? {};
  // Trying swaps of blocks takes seconds. The section keeps its place meanwhile, so that the list below does not jump.
  const isLooking = busy && !data && budget.cases !== null && !budget.contradicted;
  if (!isLooking && !faster && !swaps && canWait.length === 0) return null;
  return (
    <Section title="Cheaper ways to weigh first" description={cheaperWaysNote({ faster, swaps }, budget, format)}>
      {isLooking && (
        <Group mih={78}>
          <Working label="Looking for cheaper ways" progress={progress} onCancel={cancel} />
        </Group>
      )}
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
