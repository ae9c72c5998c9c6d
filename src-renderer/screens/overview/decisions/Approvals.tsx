import { Button, Group, Text } from "@mantine/core";
import type { Approval } from "../../../../src-shared/model/decisions.ts";
import { approvalSentence } from "../../../../src-shared/wording/review.ts";
import { ExportButton, Section } from "../../../components/index.ts";
import { useAction, useFormat } from "../../../data/index.ts";
import { ReportButton } from "../../../print/index.tsx";

const look = { size: "compact-sm", variant: "subtle", leftSection: null };

export function Approvals({ approvals }: { approvals: Approval[] }) {
  const format = useFormat();
  const withdraw = useAction("approvals.withdraw", { success: "The approval is withdrawn. Its orders stay." });
  const reinstate = useAction("approvals.reinstate", { success: "The approval is in force again." });
  if (approvals.length === 0) return null;
  return (
    <Section title="Approvals" description="Each set type goes by the latest approval that has its line.">
      {approvals.map((approval) => {
        const { id, withdrawn } = approval;
        return (
          <Group key={id} justify="space-between" align="baseline" wrap="nowrap">
            <Text flex={1} c={withdrawn ? "dimmed" : undefined} style={{ overflowWrap: "anywhere" }}>
              {approvalSentence(approval, format)}
            </Text>
            <Group gap={0} w={236}>
              <ReportButton {...look} secondary reports={[{ kind: "approved-plan", id }]}>
                Open
              </ReportButton>
              <ExportButton {...look} secondary request={{ kind: "approved-plan", id }} />
              <Button {...look} onClick={() => void (withdrawn ? reinstate : withdraw).run({ id })}>
                {withdrawn ? "Reinstate" : "Withdraw"}
              </Button>
            </Group>
          </Group>
        );
      })}
    </Section>
  );
}
