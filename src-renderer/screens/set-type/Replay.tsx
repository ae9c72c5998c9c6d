import { Button, Grid, Group, Slider, Text } from "@mantine/core";
import { useState } from "react";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type { Replay as Replayed, SetDetail } from "../../../src-shared/model/set-detail.ts";
import { partnerIn } from "../../../src-shared/stock-rows.ts";
import { replayCaveat, replaySentence } from "../../../src-shared/wording/replay.ts";
import { Chart, DataTable, Loaded, Section } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";
import { mostToReplay, replayedDays, replayMarks } from "./detail.ts";

/** The real log, played again with any stock. */
export function Replay({ detail: { plan: set, pair, history } }: { detail: SetDetail }) {
  const format = useFormat();
  const [sets, setSets] = useState(set.owned ?? set.recommended);
  const [partnerAsOwned, setPartnerAsOwned] = useState(set.owned !== null);
  const replay = useCall("plan.replay", { name: set.name, sets, partnerAsOwned });
  const partner = pair && partnerIn(pair, set.name);
  const marks = replayMarks(set, partner?.moves ?? false);
  const held = partner && (partnerAsOwned ? (partner.owned ?? partner.recommended) : partner.recommended);
  const aside =
    held === null
      ? "One past period can be kinder or harsher than the years ahead."
      : `This is with ${format.whole(held)} of ${set.partner}, as ${partner?.owned === held ? "owned" : "recommended"}.`;
  return (
    <Section
      title="Replay your history"
      description={`Move the stock to see which real days would have been short. ${aside}`}
    >
      <Group wrap="nowrap" gap="xs">
        <Text fw={620} w={72}>
          {format.count(sets, "set")}
        </Text>
        <Slider
          flex={1}
          mr="sm"
          thumbLabel="Sets owned in the replay"
          label={null}
          max={mostToReplay(set)}
          marks={marks.map(({ at }) => ({ value: at }))}
          value={sets}
          onChange={setSets}
        />
        {marks.map(({ at, label, asOwned }) => (
          <Button
            key={label}
            size="xs"
            variant={at === sets && (!partner?.moves || asOwned === partnerAsOwned) ? "light" : "default"}
            onClick={() => {
              setSets(at);
              setPartnerAsOwned(asOwned);
            }}
          >
            {label}: {format.whole(at)}
          </Button>
        ))}
      </Group>
      <Loaded call={replay} label="Replaying">
        {(replayed) => <Outcome set={set} history={history} replayed={replayed} />}
      </Loaded>
    </Section>
  );
}

function Outcome({ set, history, replayed }: { set: SetPlan; history: SetDetail["history"]; replayed: Replayed }) {
  const format = useFormat();
  const days = replayedDays(history, replayed.shortDays);
  const count = (key: "uses" | "onShelf" | "short", header: string) => ({
    ...{ key, header, width: 58, numeric: true },
    cell: (day: Replayed["shortDays"][number]) => format.whole(day[key]),
  });
  return (
    <>
      <Text role="status">
        <b>{replaySentence(replayed, format)}</b> {replayCaveat(set, replayed)}
      </Text>
      <Grid>
        <Grid.Col span={{ base: 12, lg: 8 }}>
          <Chart
            stacked
            label="Uses on each open day, with the short days marked. The table beside it lists them."
            x={days.map(({ date }) => format.date(date))}
            series={[
              { label: "Served", kind: "bar", tone: "faint", values: days.map(({ served }) => served) },
              { label: "Not served", kind: "bar", tone: "bad", values: days.map(({ short }) => short) },
              {
                label: "Uses on a short day",
                kind: "dots",
                tone: "bad",
                values: days.map((day) => (day.short ? day.uses : null)),
              },
            ]}
            yTitle="Uses"
            formatY={format.whole}
            y={{ whole: true }}
          />
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 4 }}>
          <DataTable
            label="Short days"
            columns={[
              { key: "date", header: "Short day", cell: ({ date }) => format.dateWithWeekday(date) },
              count("uses", "Uses"),
              count("onShelf", "On shelf"),
              count("short", "Short"),
            ]}
            rows={replayed.shortDays}
            rowKey={({ date }) => date}
            height={240}
            empty="No short days."
          />
        </Grid.Col>
      </Grid>
    </>
  );
}
