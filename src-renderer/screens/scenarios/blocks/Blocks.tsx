import { Button, Group, Text } from "@mantine/core";
import { IconCalendarWeek } from "@tabler/icons-react";
import { placeBlocks } from "../../../../src-shared/block-places.ts";
import type { BlockChange } from "../../../../src-shared/model/block-changes.ts";
import type { BlockWeek, Moves } from "../../../../src-shared/model/blocks.ts";
import type { Scenario, ScenarioComparison } from "../../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../../src-shared/model/set-type.ts";
import { backgroundSentence, peakSentence } from "../../../../src-shared/wording/blocks.ts";
import { scenarioConsequences, scenarioHeadline } from "../../../../src-shared/wording/comparison.ts";
import { scenarioChanges } from "../../../../src-shared/wording/scenario.ts";
import { setParams } from "../../../app/useRoute.ts";
import { Card, EmptyState, Loaded, PlanInputs, Section } from "../../../components/index.ts";
import { useCall, useFormat, type Call } from "../../../data/index.ts";
import { edit, moveBlocks, type Desk } from "../desk.ts";
import { movesOf } from "../draft.ts";
import { SetPicker } from "../pickers.tsx";
import { Planned } from "../Planned.tsx";
import classes from "./blocks.module.css";
import { Swaps } from "./Swaps.tsx";
import { useBlockRules } from "./useBlockRules.ts";
import { WeekGrid } from "./WeekGrid.tsx";

interface Props {
  week: BlockWeek;
  suggested: Call<Moves>;
  /** The set type whose peak is shown. */
  set: string | null;
  desk: Desk;
  saved: readonly Scenario[];
  setTypes: readonly SetType[];
  onChange: (desk: Desk) => void;
}

export function Blocks({ week, suggested, set, desk, saved, setTypes, onChange }: Props) {
  const format = useFormat();
  const { blocks, lacking } = week;
  const moves = movesOf(desk.open) ?? [];
  const peak = useCall("blocks.peak", { set: set ?? "", moves }, { enabled: set !== null && lacking === null });
  const shownPeak = set === null ? null : (peak.data ?? null);
  const ruling = useBlockRules();
  const setMoves = (next: BlockChange[]) => onChange(moveBlocks(desk, next, saved));

  if (lacking !== null) {
    return (
      <Card>
        <EmptyState icon={IconCalendarWeek} title="No blocks to move">
          {lacking} A block is a surgeon's, team's or room's regular weekday.
        </EmptyState>
      </Card>
    );
  }
  return (
    <>
      <Card>
        <Loaded call={suggested} label="Looking for swaps" wayOut={<PlanInputs />}>
          {(result) => <Swaps result={result} stale={suggested.busy} tried={moves} onTry={setMoves} {...ruling} />}
        </Loaded>
      </Card>
      <Section
        title="The week"
        description="Drag a block to another day, or onto another block to swap the two. Click it, or press Enter, for more."
        actions={
          <SetPicker
            aria-label="Show which blocks make a set type's peak"
            placeholder="Show a set type's peak"
            w={250}
            clearable
            clearButtonProps={{ "aria-label": "Show no peak", "aria-hidden": false, tabIndex: 0 }}
            setTypes={setTypes}
            value={set}
            onChange={(name) => setParams({ set: name })}
          />
        }
      >
        {shownPeak && <Text role="status">{peakSentence(shownPeak, format)}</Text>}
        <WeekGrid
          blocks={blocks}
          placed={placeBlocks(blocks, moves).placed}
          peak={shownPeak}
          onChange={setMoves}
          {...ruling}
        />
        <Text c="dimmed" fz={13}>
          {backgroundSentence(week, format, 30)}
        </Text>
      </Section>
      {desk.open && moves.length > 0 && (
        <section className={classes.result} aria-label="With these changes">
          <div>
            <Planned
              draft={desk.open}
              blocks={blocks}
              pause={0}
              otherwise="Another change of this scenario is not filled in yet."
              onChange={(next) => onChange(edit(desk, next))}
            >
              {(comparison) => <Result comparison={comparison} />}
            </Planned>
          </div>
          <Group gap="xs" justify="flex-end" className={classes.resultActions}>
            <Button variant="default" onClick={() => setMoves([])}>
              Put all back
            </Button>
            <Button onClick={() => setParams({ tab: "whatif" })}>Details and saving</Button>
          </Group>
        </section>
      )}
    </>
  );
}

function Result({ comparison }: { comparison: ScenarioComparison }) {
  const format = useFormat();
  const others = scenarioChanges({ ...comparison.scenario, moves: [] }, format);
  return (
    <div role="status">
      <Text fw={620}>{scenarioHeadline(comparison, format)}</Text>
      <Text>{scenarioConsequences(comparison, format).join(" ")}</Text>
      {others.length > 0 && (
        <Text c="dimmed" fz={13}>
          This includes the scenario's other changes. {others.join(". ")}.
        </Text>
      )}
    </div>
  );
}
