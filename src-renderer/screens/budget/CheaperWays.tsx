import { Text } from "@mantine/core";
import { Section } from "../../components/index.ts";

/** Draws nothing where there is no cheaper way. `canWait` is what a substitute's spare sets make needless. */
export function CheaperWays({ canWait }: { canWait: readonly string[] }) {
  if (canWait.length === 0) return null;
  return (
    <Section title="Cheaper ways to weigh first">
      {canWait.map((note) => (
        <Text key={note}>{note}</Text>
      ))}
    </Section>
  );
}
