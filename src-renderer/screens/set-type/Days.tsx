import { SimpleGrid, Text } from "@mantine/core";
import { useElementSize } from "@mantine/hooks";
import { useState } from "react";
import type { DayPicture, TimedReplay } from "../../../src-shared/model/set-detail.ts";
import { daySentence, stepSentence } from "../../../src-shared/wording/replay.ts";
import { stepAt, tallestOf } from "../../components/day-chart.ts";
import { DayChart, DayLegend, type DayColors } from "../../components/DayChart.tsx";
import { useFormat } from "../../data/index.ts";

const colors: DayColors = {
  inUse: "var(--accent)",
  reprocessing: "color-mix(in srgb, var(--accent) 42%, var(--surface))",
  onShelf: "color-mix(in srgb, var(--good) 14%, var(--surface))",
  borrowed: "color-mix(in srgb, var(--warn) 70%, var(--surface))",
  lacking: "var(--bad)",
  text: "var(--text)",
  rule: "var(--faint)",
  ground: "var(--surface)",
};

const HEIGHT = 220;

/** A typical day beside the hardest one, or beside the one that was picked from the shortages. */
export function Days({ timed, recommended }: { timed: TimedReplay; recommended: number }) {
  const { typicalDay, hardestDay, chosenDay } = timed;
  const other = chosenDay ?? hardestDay;
  const scale = { recommended, tallest: tallestOf([typicalDay, other], recommended) };
  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xl">
        <Day title="A typical day" day={typicalDay} {...scale} />
        <Day title={other.date === hardestDay.date ? "The hardest day" : "The day picked"} day={other} {...scale} />
      </SimpleGrid>
      <DayLegend colors={colors} days={[typicalDay, other]} />
    </>
  );
}

function Day({ title, ...chart }: { title: string; day: DayPicture; tallest: number; recommended: number }) {
  const format = useFormat();
  const { ref, width } = useElementSize<HTMLDivElement>();
  const [pointed, setPointed] = useState<number | null>(null);
  const { day } = chart;
  return (
    <div>
      <Text>
        <b>{title}</b>, {format.dateWithWeekday(day.date)}
      </Text>
      <div ref={ref} style={{ height: HEIGHT }}>
        {width > 0 && (
          <DayChart {...{ ...chart, colors, format, width, pointed }} height={HEIGHT} onPoint={setPointed} />
        )}
      </div>
      <Text c="dimmed" mt={4}>
        {pointed === null ? daySentence(day, format) : stepSentence({ ...stepAt(day, pointed), time: pointed }, format)}
      </Text>
    </div>
  );
}
