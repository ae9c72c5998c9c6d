import { Anchor, Group, Text } from "@mantine/core";
import { weekdayNames } from "../../../src-shared/days.ts";
import type { SetDetail } from "../../../src-shared/model/set-detail.ts";
import { links } from "../../app/links.ts";
import { Fold } from "../../components/Fold.tsx";
import { Chart, Section } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { assumptionsOf } from "./detail.ts";

export function Basis({ detail: { plan: set, weekdays } }: { detail: SetDetail }) {
  const format = useFormat();
  const whatIf = (tab: string) => links.to("scenarios", { tab, set: set.name });
  return (
    <Section title="What this rests on">
      <Group component="dl" m={0} gap="xs" align="flex-start">
        {assumptionsOf(set, format).map(({ label, text }) => (
          <div key={label} style={{ paddingRight: 28 }}>
            <Text component="dt" c="dimmed" fz={13}>
              {label}
            </Text>
            <Text component="dd">{text}</Text>
          </div>
        ))}
      </Group>
      {set.usesPerYear > 0 && (
        <>
          <Text>
            What if <Anchor href={whatIf("turnaround")}>sets came back sooner or later</Anchor>, or{" "}
            <Anchor href={whatIf("protocols")}>shortages were handled another way</Anchor>?
          </Text>
          <Fold title="Show use by weekday">
            <Chart
              label="Uses on an average day and on the busiest day, for each weekday."
              x={weekdays.map(({ weekday }) => weekdayNames[weekday].slice(0, 3))}
              series={[
                { label: "Average", kind: "bar", values: weekdays.map(({ mean }) => mean) },
                { label: "Busiest", kind: "dots", tone: "neutral", values: weekdays.map(({ busiest }) => busiest) },
              ]}
              yTitle="Uses a day"
              formatY={format.decimal}
              y={{ whole: true }}
            />
          </Fold>
        </>
      )}
    </Section>
  );
}
