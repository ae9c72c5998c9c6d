import { Button, Group, Slider, Text } from "@mantine/core";
import { useState } from "react";
import type { Day } from "../../../src-shared/days.ts";
import type { Replay as Replayed, SetDetail } from "../../../src-shared/model/set-detail.ts";
import { firstReplay, partnerIn } from "../../../src-shared/stock-rows.ts";
import { replayCaveat, replaySentence, shortageSentences } from "../../../src-shared/wording/replay.ts";
import { Chart, Loaded, Section } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";
import { Days } from "./Days.tsx";
import { mostToReplay, replayedDays, replayMarks } from "./detail.ts";
import { ShortDays, ShortUses } from "./Shortages.tsx";

/** The real log, played again with any stock. */
export function Replay({ detail: { plan: set, pair, history } }: { detail: SetDetail }) {
  const format = useFormat();
  const [stock, setStock] = useState(firstReplay(set));
  const [day, setDay] = useState<Day>();
  const { sets, partnerAsOwned } = stock;
  const replay = useCall("plan.replay", { ...stock, day });
  const partner = pair && partnerIn(pair, set.name);
  const marks = replayMarks(set, partner?.moves ?? false);
  const held = partner && (partnerAsOwned ? (partner.owned ?? partner.recommended) : partner.recommended);
  const aside =
    held === null
      ? "The past can be kinder or harsher than the years ahead."
      : `This is with ${format.whole(held)} of ${set.partner}, as ${partner?.owned === held ? "owned" : "recommended"}.`;
  return (
    <Section title="Replay your history" description={`What another stock would have left short. ${aside}`}>
      <Group wrap="nowrap" gap="xs">
        <Text fw={620} miw={72}>
          {format.count(sets, "set")}
        </Text>
        <Slider
          flex={1}
          mr="sm"
          thumbLabel="Sets owned in the replay"
          label={null}
          max={mostToReplay(set, replay.data)}
          marks={marks.map(({ at }) => ({ value: at }))}
          value={sets}
          onChange={(moved) => setStock({ ...stock, sets: moved })}
        />
        {marks.map(({ at, label, asOwned }) => (
          <Button
            key={label}
            size="xs"
            variant={at === sets && (!partner?.moves || asOwned === partnerAsOwned) ? "light" : "default"}
            onClick={() => setStock({ ...stock, sets: at, partnerAsOwned: asOwned })}
          >
            {label}: {format.whole(at)}
          </Button>
        ))}
      </Group>
      <Loaded call={replay} label="Replaying">
        {(replayed) => (
          <>
            <Text role="status">
              <b>{replaySentence(replayed, format, set.target)}</b> {replayCaveat(set, replayed)}{" "}
              {shortageSentences(replayed, format).join(" ")}
            </Text>
            {replayed.timed ? (
              <Days timed={replayed.timed} recommended={set.recommended - set.outOfService} />
            ) : (
              <OpenDays history={history} shortDays={replayed.shortDays} />
            )}
            {replayed.shortages > 0 &&
              (replayed.timed ? (
                <ShortUses shortUses={replayed.timed.shortUses} shortages={replayed.shortages} onPick={setDay} />
              ) : (
                <ShortDays shortDays={replayed.shortDays} />
              ))}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function OpenDays({ history, shortDays }: Pick<SetDetail, "history"> & Pick<Replayed, "shortDays">) {
  const format = useFormat();
  const days = replayedDays(history, shortDays);
  return (
    <Chart
      stacked
      label="Uses on each open day, with the short days marked. The list below it names them."
      x={days.map(({ date }) => format.date(date))}
      series={[
        { label: "Served", kind: "bar", tone: "faint", values: days.map(({ served }) => served) },
        { label: "Not served", kind: "bar", tone: "bad", values: days.map(({ short }) => short) },
        { label: "A short day", kind: "dots", tone: "bad", values: days.map((day) => (day.short ? day.uses : null)) },
      ]}
      yTitle="Uses"
      formatY={format.whole}
      y={{ whole: true }}
      height={220}
    />
  );
}
