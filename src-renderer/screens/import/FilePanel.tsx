import { Button, Group, Skeleton, Stack, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";
import { today } from "../../../src-shared/days.ts";
import type { Question, ReadOptions } from "../../../src-shared/model/reading.ts";
import { ExportButton, Notice } from "../../components/index.ts";
import { useFormat, useImport, useStatus } from "../../data/index.ts";
import { answered } from "./choices.ts";
import { Findings } from "./Findings.tsx";
import classes from "./import.module.css";
import { looksBooked, standingOf } from "./readiness.ts";
import { ReadingChoices } from "./ReadingChoices.tsx";
import type { Entry } from "./session.ts";

interface FilePanelProps {
  entry: Entry;
  onChoose: (options: ReadOptions) => void;
  onStepBack: () => void;
  onRemove: (() => void) | null;
  /** What the whole import does to the stored data. */
  effect: ReactNode;
}

/** How one file was read, beside the choices that correct it. */
export function FilePanel({ entry, onChoose, onStepBack, onRemove, effect }: FilePanelProps) {
  const format = useFormat();
  const { name, preview, refusal, options, earlier } = entry;
  const standing = standingOf(entry);
  // Doubts are about the figures, which mean nothing until the questions are answered.
  const asked = preview?.questions.length ? preview.questions : preview?.doubts;
  const answer = (choice: ReadOptions) => onChoose(answered(options, choice));
  return (
    <>
      <Stack className={classes.findings} gap="sm" tabIndex={0} role="group" aria-label={`How ${name} is read`}>
        <Group justify="space-between" wrap="nowrap" align="flex-start">
          <div className={classes.name}>
            <Title order={3} fz="lg">
              {name}
            </Title>
            <Text c="dimmed">{preview?.format}</Text>
          </div>
          <Group gap="xs" wrap="nowrap" flex="none">
            {earlier.length > 0 && (
              <Button size="xs" variant="default" onClick={onStepBack}>
                Undo my last choice
              </Button>
            )}
            {onRemove && (
              <Button size="xs" variant="default" onClick={onRemove}>
                Remove this file
              </Button>
            )}
          </Group>
        </Group>
        {standing === "reading" && [64, 240].map((height) => <Skeleton key={height} height={height} />)}
        {refusal !== null && (
          <>
            <Notice tone="bad" title="This file cannot be imported">
              {format.message(refusal)}
            </Notice>
            <Group gap="xs">
              <Text c="dimmed">A template shows a layout that always works.</Text>
              <ExportButton size="xs" request={{ kind: "template", of: options.kind ?? preview?.kind ?? "log" }}>
                Save a template
              </ExportButton>
            </Group>
          </>
        )}
        {standing === "question" &&
          asked?.map((question) => <Asked key={question.message} {...question} onAnswer={answer} />)}
        {refusal === null && standing !== "question" && looksBooked(entry) && (
          <Asked
            message="This file has dates in the future. Booked cases must be kept apart from past use. Which does it hold?"
            choices={[
              { label: "Coming bookings", options: { kind: "bookings" } },
              ...(preview?.period && preview.period.from <= today()
                ? [
                    {
                      label: "Past use: leave out what is after today",
                      options: { kind: "log" as const, lastDate: today() },
                    },
                  ]
                : []),
              { label: "Past use, despite the dates", options: { kind: "log" } },
            ]}
            onAnswer={answer}
          />
        )}
        {preview && refusal === null && (
          <Findings effect={effect} preview={preview} options={options} onChoose={onChoose} />
        )}
      </Stack>
      {entry.fileId !== null && standing !== "reading" && <ReadingChoices entry={entry} onChoose={onChoose} />}
    </>
  );
}

function Asked({ message, choices, onAnswer }: Omit<Question, "flag"> & { onAnswer: (answer: ReadOptions) => void }) {
  const format = useFormat();
  const { procedures } = useStatus();
  const { pickFiles } = useImport();
  return (
    <Notice tone="warn">
      <div role="group" aria-label="Question">
        <Text fw={560}>{format.message(message)}</Text>
        <Group gap={6} mt="xs">
          {procedures === 0 && choices.some(({ options }) => "useCards" in options) && (
            <Button size="xs" onClick={() => pickFiles("cards")}>
              Add a cards file to this import
            </Button>
          )}
          {choices.map(({ label, options }) => (
            <Button
              key={label}
              className={classes.answer}
              size="xs"
              variant="default"
              onClick={() => onAnswer(options)}
            >
              {format.message(label)}
            </Button>
          ))}
        </Group>
      </div>
    </Notice>
  );
}
