import type { Format } from "../../../src-shared/format.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { newChanges, type Change, type Draft } from "./draft.ts";

export interface Starter {
  question: string;
  draft: Draft;
}

const everything = { kind: "all" } as const;

/** Common questions to begin from. Each differs from today's settings, and can be answered with today's data. */
export function starters(settings: Settings, setTypes: readonly SetType[], format: Format): Starter[] {
  const starter = (question: string, name: string, change: Change, years = 0): Starter => ({
    question,
    draft: { name, years, changes: [change] },
  });
  const grow = (percent: number): Change => ({ kind: "growth", scope: everything, percent });
  const away = (days: number): Change => ({ kind: "daysAway", scope: everything, days });
  const higher = [0.99, 0.995, 0.999].find((target) => target > settings.target);
  const percent = (value: number) => format.percent(value / 100);

  return [
    starter(`Surgery grows by ${percent(10)}`, `Growth of ${percent(10)}`, grow(10)),
    starter(`Surgery grows ${percent(3)} a year for 5 years`, "Five-year growth", grow(3), 5),
    starter("We add a weekly operating block", "New block", { ...newChanges.block, weekday: settings.openDays[0] }),
    settings.daysAway === 0
      ? starter("We send sets out to be sterilized", "Outsourced sterilization", away(1))
      : starter("We sterilize on site, overnight", "On-site sterilization", away(0)),
    ...(higher === undefined || settings.objective === "cost"
      ? []
      : [
          starter(`We aim to serve ${format.percent(higher)} of uses`, "Higher target", {
            kind: "target",
            target: higher,
          }),
        ]),
    ...(setTypes.some(({ price }) => price !== null)
      ? [starter("We borrow a set whenever we run short", "Borrow when short", newChanges.protocol)]
      : []),
  ];
}
