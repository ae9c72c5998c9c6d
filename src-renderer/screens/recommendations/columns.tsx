import { VisuallyHidden } from "@mantine/core";
import { IconAlertTriangle, IconHourglass, IconLink, type Icon } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { listed, type Format } from "../../../src-shared/format.ts";
import type { Service, SetPlan, SetStatus } from "../../../src-shared/model/plan.ts";
import { errorText } from "../../../src-shared/simulation.ts";
import { warningLabels } from "../../../src-shared/wording/doubts.ts";
import { StatusBadge, type Column } from "../../components/index.ts";

const quiet = (text: string) => <span style={{ color: "var(--dimmed)" }}>{text}</span>;

export const blank = quiet("–");

/** In order of urgency. */
export const statuses: SetStatus[] = ["short", "spare", "review", "unknown", "right"];

const flag = (Mark: Icon, meaning: string, color = "var(--dimmed)") => (
  <span title={meaning}>
    <Mark size={16} color={color} style={{ verticalAlign: "middle", marginRight: 4 }} aria-hidden />
    <VisuallyHidden>{meaning}. </VisuallyHidden>
  </span>
);

/** Every column that a table of the plan can have. Their keys are what `sort` names in an address. */
export function planColumns(format: Format) {
  const figure = (
    key: string,
    header: string,
    width: number,
    sortBy: (set: SetPlan) => number | null,
    write: (value: number, set: SetPlan) => ReactNode,
    hint?: string,
  ): Column<SetPlan> => ({
    ...{ key, header, width, sortBy, hint, numeric: true },
    cell: (set) => {
      const value = sortBy(set);
      return value === null ? blank : write(value, set);
    },
  });
  const money = (key: string, header: string, count: "toBuy" | "spare", amount: "purchaseCost" | "idleValue") => ({
    ...figure(key, header, 96, (set) => (set[count] > 0 ? set[amount] : null), format.money),
    cell: (set: SetPlan) =>
      set[count] === 0 ? blank : set[amount] === null ? quiet("No price") : format.money(set[amount]),
  });
  // A set type with no use serves all of nothing, which is not a service level.
  const service = (key: string, header: string, of: (set: SetPlan) => Service | null, hint: string) =>
    figure(
      key,
      header,
      80,
      (set) => (set.usesPerYear > 0 ? (of(set)?.fillRate ?? null) : null),
      (fillRate, set) => {
        const error = of(set)?.error ?? null;
        if (error === null) return format.service(fillRate);
        return <span title={`Simulated: ${errorText(error, format)}`}>≈ {format.service(fillRate)}</span>;
      },
      hint,
    );

  return {
    name: { key: "name", header: "Set type", cell: ({ name }) => name, sortBy: ({ name }) => name },
    specialty: {
      key: "specialty",
      header: "Specialty",
      width: 148,
      cell: ({ specialty }) => (specialty === null ? blank : quiet(specialty)),
      sortBy: ({ specialty }) => specialty,
    },
    status: {
      key: "status",
      header: "Status",
      width: 132,
      cell: ({ status }) => <StatusBadge status={status} />,
      // Within a status, the most shortages first.
      sortBy: ({ status, now }) =>
        statuses.indexOf(status) + (status === "short" ? 1 / (2 + (now?.shortagesPerYear ?? 0)) : 0),
    },
    notes: {
      key: "notes",
      header: "Notes",
      width: 64,
      hint: "A triangle is a warning, and a chain is a link to a substitute. Open the set type to read more.",
      cell: ({ warnings, partner, provisional }) => (
        <>
          {warnings.length > 0 &&
            flag(IconAlertTriangle, listed(warnings.map(({ kind }) => warningLabels[kind])), "var(--warn)")}
          {provisional
            ? flag(IconHourglass, "Not yet planned with its substitute")
            : partner !== null && flag(IconLink, `Planned together with ${partner}`)}
        </>
      ),
      sortBy: ({ warnings, partner }) => (warnings.length > 0 ? 0 : partner === null ? null : 1),
    },
    owned: figure("owned", "Owned", 72, (set) => set.owned, format.whole),
    recommended: figure(
      "recommended",
      "Recommended",
      120,
      (set) => set.recommended,
      (sets) => <b>{format.whole(sets)}</b>,
      "Sets to own, those out of service included.",
    ),
    buy: figure("buy", "Buy", 56, (set) => set.toBuy || null, format.whole),
    spare: figure("spare", "Spare", 64, (set) => set.spare || null, format.whole),
    now: service("now", "Served now", (set) => set.now, "The share of uses that find a set, with the sets you own."),
    after: service("after", "Served after", (set) => set.after, "The same share, with the recommended sets."),
    served: service(
      "after",
      "Served",
      (set) => set.after,
      "The share of uses that find a set, with the recommended sets.",
    ),
    shortages: figure(
      "shortages",
      "Shortages a year",
      88,
      (set) => set.now?.shortagesPerYear ?? null,
      format.events,
      "Uses that find no set, with the sets you own.",
    ),
    cost: money("cost", "Cost to buy", "toBuy", "purchaseCost"),
    idle: money("idle", "Idle value", "spare", "idleValue"),
    uses: figure("uses", "Uses a year", 100, (set) => set.usesPerYear, format.events),
    busiest: figure("busiest", "Busiest day", 100, (set) => set.busiestDay, format.whole),
  } satisfies Record<string, Column<SetPlan>>;
}
