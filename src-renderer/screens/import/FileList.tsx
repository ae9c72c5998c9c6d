import { Loader, NavLink } from "@mantine/core";
import { IconAlertCircle, IconAlertTriangle, IconCircleCheck, IconHelpCircle } from "@tabler/icons-react";
import { kindLabels } from "./choices.ts";
import classes from "./import.module.css";
import { standingOf } from "./readiness.ts";
import type { Entry } from "./session.ts";

const looks = {
  reading: { words: "Reading", icon: <Loader size={18} aria-hidden /> },
  refused: { words: "Cannot be read", icon: <IconAlertCircle size={18} color="var(--bad)" aria-hidden /> },
  question: { words: "Has a question", icon: <IconHelpCircle size={18} color="var(--warn)" aria-hidden /> },
  "bad-rows": { words: "Has bad rows", icon: <IconAlertTriangle size={18} color="var(--warn)" aria-hidden /> },
  ready: { words: null, icon: <IconCircleCheck size={18} color="var(--good)" aria-hidden /> },
};

interface FileListProps {
  entries: readonly Entry[];
  shown: Entry | undefined;
  onShow: (key: number) => void;
}

export function FileList({ entries, shown, onShow }: FileListProps) {
  return (
    <div className={classes.list} role="group" aria-label="Files">
      {entries.map((entry) => {
        const { words, icon } = looks[standingOf(entry)];
        return (
          <NavLink
            key={entry.key}
            component="button"
            label={entry.name}
            description={words ?? (entry.preview && kindLabels[entry.preview.kind])}
            leftSection={icon}
            active={entry === shown}
            aria-current={entry === shown}
            onClick={() => onShow(entry.key)}
          />
        );
      })}
    </div>
  );
}
