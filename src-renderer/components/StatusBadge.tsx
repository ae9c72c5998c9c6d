import { Badge } from "@mantine/core";
import { IconAlertCircle, IconArchive, IconCheck, IconQuestionMark, IconZzz, type Icon } from "@tabler/icons-react";
import type { SetStatus } from "../../src-shared/model/plan.ts";
import { statusLabels } from "../../src-shared/wording/labels.ts";
import { toneColors, type Tone } from "../theme/palette.ts";

const looks: Record<SetStatus, [Tone, Icon]> = {
  short: ["bad", IconAlertCircle],
  right: ["good", IconCheck],
  spare: ["accent", IconArchive],
  review: ["warn", IconZzz],
  unknown: ["neutral", IconQuestionMark],
};

export function StatusBadge({ status }: { status: SetStatus }) {
  const [tone, Icon] = looks[status];
  return (
    <Badge color={toneColors[tone]} fz="xs" px={6} miw="max-content" leftSection={<Icon size={13} aria-hidden />}>
      {statusLabels[status]}
    </Badge>
  );
}
