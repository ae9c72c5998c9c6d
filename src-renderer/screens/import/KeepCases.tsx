import { Text } from "@mantine/core";
import { keptCasesWords } from "../../components/index.ts";

/** The question that the two Import buttons answer. It is asked once. */
export const KeepCases = () => (
  <div role="group" aria-label="Keep times and cases?">
    <Text>
      <b>Keep times and cases?</b> {keptCasesWords.buys} Without them, only daily counts are stored.
    </Text>
    <Text c="dimmed" fz={13} lh={1.45}>
      <b>Stored, on this computer:</b> {keptCasesWords.stored} <b>Never stored:</b> {keptCasesWords.never}{" "}
      {keptCasesWords.caution} You can drop them later, under Data.
    </Text>
  </div>
);
