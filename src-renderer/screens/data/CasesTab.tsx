import { Anchor, Button, Checkbox, Group, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { links } from "../../app/links.ts";
import { Confirm, keptCasesWords, Notice, Section } from "../../components/index.ts";
import { useAction, useCall, useFormat, useSettings, useStatus } from "../../data/index.ts";
import { BackupsHolding } from "./BackupsHolding.tsx";

/** What is stored beyond daily counts, and the way to be rid of it. */
export function CasesTab() {
  const format = useFormat();
  const { kept, keepCases, workspace } = useStatus();
  const missing = useCall("cards.missing", {}).data;
  const choose = useAction("cases.choose");
  const drop = useAction("cases.drop", { success: "Times and cases are gone. The daily counts are kept." });
  const { turnaround, daysAway, objective } = useSettings();
  const update = useAction("settings.update", {
    success: "The plan is now by the day. Check its turnaround in Settings.",
  });
  const [asking, question] = useDisclosure();
  const isOwn = workspace === "own";

  // A plan by the hour or for complete cases would be refused from now on.
  const daysAfter = turnaround?.kind === "hours" ? 0 : daysAway;
  const change = {
    ...(turnaround && { turnaround: null, daysAway: daysAfter }),
    ...(objective === "cases" && { objective: "service" as const }),
  };

  async function dropThem() {
    if (!(await drop.run({}))) return;
    if (Object.keys(change).length > 0) await update.run(change);
  }

  return (
    <Stack maw={820}>
      {isOwn && !kept && <BackupsHolding what="times and cases" />}
      <Section
        title={kept ? "Times and cases are kept" : "Only daily counts are stored"}
        description={
          kept &&
          `${kept.cases > 0 ? format.count(kept.cases, "case") : format.count(kept.records, "record")}${kept.hasTimes ? " with times" : ""}${kept.cycles > 0 ? ` and ${format.count(kept.cycles, "measured turnaround")}` : ""}, ${format.period(kept.period)}.`
        }
      >
        <Text>
          {kept ? "" : "Times and cases are stored only if you choose so. "}
          {keptCasesWords.buys}
        </Text>
        <div>
          <Text>
            <b>{kept ? "Stored:" : "Stored, if you keep them:"}</b> {keptCasesWords.stored}
          </Text>
          <Text>
            <b>Never stored:</b> {keptCasesWords.never}
          </Text>
          <Text c="dimmed">{keptCasesWords.caution}</Text>
        </div>
        {isOwn && (
          <Checkbox
            label="Keep times and cases from the files that I import from now on"
            checked={keepCases === true}
            onChange={({ target }) => void choose.run({ keep: target.checked })}
          />
        )}
        {kept && (
          <Group>
            <Button variant="default" onClick={question.open}>
              Drop times and cases
            </Button>
          </Group>
        )}
      </Section>
      {missing && missing.procedures.length > 0 && (
        <Notice tone="warn">
          The plan cannot see the sets of {format.share(missing.share)} of cases:{" "}
          <Anchor href={links.to("data", { tab: "cards", show: "missing" })}>
            {format.count(missing.procedures.length, "procedure")} with no card
          </Anchor>
          .
        </Notice>
      )}
      <Confirm
        opened={asking}
        title="Drop times and cases?"
        action="Drop them"
        onConfirm={dropThem}
        onClose={question.close}
      >
        They are erased from the data file, and the daily counts stay. Cases with no card are lost. To get them back,
        import the files again. You will then see which backups still hold them.
        <Text fw={560} mt="xs">
          {turnaround &&
            `Your turnaround becomes ${format.count(daysAfter, "day")} away, which may ask for many more sets. `}
          {objective === "cases" && "The case target becomes a service target."}
        </Text>
      </Confirm>
    </Stack>
  );
}
