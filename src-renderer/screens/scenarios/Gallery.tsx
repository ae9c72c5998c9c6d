import { Button, Text, UnstyledButton } from "@mantine/core";
import { IconChevronRight, IconPlus } from "@tabler/icons-react";
import type { Scenario } from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { flashWarning } from "../../../src-shared/wording/labels.ts";
import { scenarioChanges } from "../../../src-shared/wording/scenario.ts";
import { Section } from "../../components/index.ts";
import { useFormat, useSettings } from "../../data/index.ts";
import { emptyDraft, toDraft, type Draft } from "./draft.ts";
import classes from "./scenarios.module.css";
import { starters } from "./starters.ts";

interface Props {
  setTypes: readonly SetType[];
  saved: readonly Scenario[];
  onOpen: (draft: Draft) => void;
}

/** Where a "what if" begins: a common question, or one that was saved. */
export function Gallery({ setTypes, saved, onOpen }: Props) {
  const format = useFormat();
  const settings = useSettings();
  const choice = (title: string, draft: Draft, detail?: string) => (
    <UnstyledButton key={title} className={classes.choice} onClick={() => onOpen(draft)}>
      <span>
        <Text span fw={580} display="block">
          {title}
        </Text>
        <Text span c="dimmed" fz={13} display="block">
          {detail}
        </Text>
      </span>
      <IconChevronRight size={16} aria-hidden />
    </UnstyledButton>
  );
  const described = (scenario: Scenario) =>
    `${scenarioChanges(scenario, format).join(". ")}.${scenario.protocol === "flash" ? ` ${flashWarning}` : ""}`;

  return (
    <>
      <Section
        title="What if…"
        description="Pick a question, then adjust it or add to it. A scenario never changes your data."
        actions={
          <Button variant="default" leftSection={<IconPlus size={16} />} onClick={() => onOpen(emptyDraft)}>
            Start from nothing
          </Button>
        }
      >
        <div className={classes.choices}>
          {starters(settings, setTypes, format).map(({ question, draft }) => choice(question, draft))}
        </div>
      </Section>
      <Section title="Saved scenarios" description={saved.length === 0 && "None yet. Those that you save appear here."}>
        {saved.length > 0 && (
          <div className={classes.choices}>
            {saved.map((scenario) => choice(scenario.name, toDraft(scenario), described(scenario)))}
          </div>
        )}
      </Section>
    </>
  );
}
