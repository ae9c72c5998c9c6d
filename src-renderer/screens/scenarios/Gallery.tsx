import { Button, CloseButton, Text, UnstyledButton } from "@mantine/core";
import { IconChevronRight, IconPlus } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { placeBlocks } from "../../../src-shared/block-places.ts";
import type { Block } from "../../../src-shared/model/blocks.ts";
import type { Scenario } from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { unknownBlockSentence } from "../../../src-shared/wording/blocks.ts";
import { flashWarning } from "../../../src-shared/wording/labels.ts";
import { scenarioChanges } from "../../../src-shared/wording/scenario.ts";
import { Section } from "../../components/index.ts";
import { useFormat, useSettings } from "../../data/index.ts";
import { changeTitles, emptyDraft, toDraft, toScenario, type Draft } from "./draft.ts";
import classes from "./scenarios.module.css";
import { starters, type Known } from "./starters.ts";

interface Props {
  setTypes: readonly SetType[];
  saved: readonly Scenario[];
  /** The drafts that were left before they were saved. */
  unsaved: readonly Draft[];
  blocks: readonly Block[];
  known: Known;
  onOpen: (draft: Draft) => void;
  onDiscard: (draft: Draft) => void;
}

/** Where a "what if" begins: a common question, or one that was saved. */
export function Gallery({ setTypes, saved, unsaved, blocks, known, onOpen, onDiscard }: Props) {
  const format = useFormat();
  const settings = useSettings();
  const choice = (title: string, draft: Draft, detail?: ReactNode) => (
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
  const described = (scenario: Scenario) => {
    const gone = placeBlocks(blocks, scenario.moves).unknown.map((change) => unknownBlockSentence(change, blocks));
    return (
      <>
        {scenarioChanges(scenario, format).map((change) => `${change}. `)}
        <Text span c="var(--warn)" inherit>
          {[...scenario.lost, ...gone, ...(scenario.protocol === "flash" ? [flashWarning] : [])].join(" ")}
        </Text>
      </>
    );
  };
  const sketched = (draft: Draft) => {
    const scenario = toScenario(draft);
    return scenario ? described(scenario) : draft.changes.map(({ kind }) => `${changeTitles[kind]}. `);
  };

  return (
    <>
      {unsaved.length > 0 && (
        <Section title="Not saved yet" description="These are kept until you close the app.">
          <div className={classes.choices}>
            {unsaved.map((draft, index) => (
              <div key={index} className={classes.unsaved}>
                {choice(draft.name || "No name", draft, sketched(draft))}
                <CloseButton aria-label={`Discard ${draft.name || "the draft"}`} onClick={() => onDiscard(draft)} />
              </div>
            ))}
          </div>
        </Section>
      )}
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
          {starters(settings, setTypes, known, format).map(({ question, draft }) => choice(question, draft))}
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
