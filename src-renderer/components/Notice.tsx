import { Alert } from "@mantine/core";
import { IconAlertCircle, IconAlertTriangle, IconCircleCheck, IconInfoCircle } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { flashWarning } from "../../src-shared/wording/labels.ts";
import { useFormat } from "../data/index.ts";
import { toneColors, type Tone } from "../theme/palette.ts";

const icons = {
  accent: IconInfoCircle,
  neutral: IconInfoCircle,
  good: IconCircleCheck,
  warn: IconAlertTriangle,
  bad: IconAlertCircle,
};

/** A message in the flow of a screen. A `bad` one is read out as it appears. */
export function Notice({ tone = "accent", title, children }: { tone?: Tone; title?: string; children: ReactNode }) {
  const Icon = icons[tone];
  return (
    <Alert
      color={toneColors[tone]}
      icon={<Icon size={18} aria-hidden />}
      title={title}
      role={tone === "bad" ? "alert" : "note"}
      py={10}
      flex="none"
      styles={{ body: { gap: 2 }, icon: { marginInlineEnd: 10 }, message: { overflowWrap: "anywhere" } }}
    >
      {children}
    </Alert>
  );
}

/** Messages from the service, in one box. Nothing when there are none. */
export function Notices({ messages, tone }: { messages: readonly string[]; tone?: Tone }) {
  const format = useFormat();
  if (messages.length === 0) return null;
  return (
    <Notice tone={tone}>
      {[...new Set(messages)].map((message) => (
        <div key={message} style={{ whiteSpace: "pre-line" }}>
          {format.message(message)}
        </div>
      ))}
    </Notice>
  );
}

/** Goes wherever immediate-use sterilization appears. */
export const FlashWarning = () => <Notice tone="warn">{flashWarning}</Notice>;
