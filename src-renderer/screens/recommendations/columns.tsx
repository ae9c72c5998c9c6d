import { VisuallyHidden } from "@mantine/core";
import { IconAlertTriangle, IconHourglass, IconLink, type Icon } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { listed, type Format } from "../../../src-shared/format.ts";
import type { BriefService, BriefLine } from "../../../src-shared/model/plan-brief.ts";
import { toBuyNow } from "../../../src-shared/to-buy.ts";
import { errorText } from "../../../src-shared/simulation.ts";
import { warningLabels } from "../../../src-shared/wording/doubts.ts";
import { buyRemark } from "../../../src-shared/wording/overview.ts";
import type { Column } from "../../components/index.ts";
import { urgencyOf } from "../../../src-shared/urgency.ts";

const quiet = (text: string) => <span style={{ color: "var(--dimmed)" }}>{text}</span>;

export const blank = quiet("–");

const flag = (Mark: Icon, meaning: string, color = "var(--dimmed)") => (
  <span title={meaning}>
    <Mark size={16} color={color} style={{ verticalAlign: "middle", marginRight: 4 }} aria-hidden />
    <VisuallyHidden>{meaning}. </VisuallyHidden>
  </span>
);

function Flags({ set: { warnings, partner, provisional } }: { set: BriefLine }) {
  return (
    <span style={{ whiteSpace: "nowrap" }}>
      {warnings.length > 0 &&
        flag(IconAlertTriangle, listed(warnings.map(({ kind }) => warningLabels[kind])), "var(--warn)")}
      {provisional
        ? flag(IconHourglass, "Not yet planned with its substitute")
        : partner !== null && flag(IconLink, `Planned together with ${partner}`)}
    </span>
  );
}

function Buy({ set, format }: { set: BriefLine; format: Format }) {
  const [sets, remark] = [toBuyNow(set), buyRemark(set, format)];
  if (sets === 0 && remark === null) return blank;
  return (
    <>
      {sets > 0 && <b style={{ color: "var(--bad)" }}>{format.whole(sets)}</b>}
      {remark !== null && <div style={{ color: "var(--dimmed)", fontSize: 13, whiteSpace: "normal" }}>{remark}</div>}
    </>
  );
}

/** Every column that a table of the plan can have. Their keys are what `sort` names in an address. */
export function planColumns(format: Format) {
  const figure = (
    key: string,
    header: string,
    width: number,
    sortBy: (set: BriefLine) => number | null,
    write: (value: number, set: BriefLine) => ReactNode,
    hint?: string,
  ): Column<BriefLine> => ({
    ...{ key, header, width, sortBy, hint, numeric: true },
    cell: (set) => {
      const value = sortBy(set);
      return value === null ? blank : write(value, set);
    },
  });
  const money = (key: string, header: string, sets: (set: BriefLine) => number): Column<BriefLine> => {
    const amount = (set: BriefLine) => (set.price === null || sets(set) === 0 ? null : set.price * sets(set));
    return {
      ...figure(key, header, 96, amount, format.money),
      cell: (set) =>
        sets(set) === 0 ? blank : set.price === null ? quiet("No price") : format.money(amount(set) ?? 0),
    };
  };
  // A set type with no use serves all of nothing, which is not a service level.
  const service = (key: string, header: string, of: (set: BriefLine) => BriefService | null, hint: string) =>
    figure(
      key,
      header,
      76,
      (set) => (set.usesPerYear > 0 ? (of(set)?.fillRate ?? null) : null),
      (fillRate, set) => {
        const error = of(set)?.error ?? null;
        if (error === null) return format.service(fillRate, set.target);
        return <span title={`Simulated: ${errorText(error, format)}`}>{format.service(fillRate, set.target)}</span>;
      },
      hint,
    );

  return {
    name: { key: "name", header: "Set type", cell: ({ name }) => name, sortBy: ({ name }) => name },
    flagged: {
      key: "name",
      header: "Set type",
      cell: (set) => (
        <>
          {set.name} <Flags set={set} />
        </>
      ),
      sortBy: ({ name }) => name,
    },
    owned: figure("owned", "Owned", 72, (set) => set.owned, format.whole),
    recommended: figure(
      "recommended",
      "To own",
      72,
      (set) => set.recommended,
      (sets) => <b>{format.whole(sets)}</b>,
      "Sets to own, those out of service included.",
    ),
    buy: {
      key: "buy",
      header: "Buy",
      width: 104,
      numeric: true,
      hint: "Sets to order now. Those on order, and those that can wait while a substitute has spare sets, are left out.",
      cell: (set) => <Buy set={set} format={format} />,
      sortBy: urgencyOf,
    },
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
    cost: money("cost", "Cost to buy", toBuyNow),
    idle: money("idle", "Idle value", (set) => set.spare),
    uses: figure("uses", "Uses a year", 100, (set) => set.usesPerYear, format.events),
    busiest: figure("busiest", "Busiest day", 100, (set) => set.busiestDay, format.whole),
  } satisfies Record<string, Column<BriefLine>>;
}
