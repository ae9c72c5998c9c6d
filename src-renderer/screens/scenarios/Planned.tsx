import { Button } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useMemo, type ReactNode } from "react";
import { placeBlocks } from "../../../src-shared/block-places.ts";
import type { Block } from "../../../src-shared/model/blocks.ts";
import type { Scenario, ScenarioComparison } from "../../../src-shared/model/scenario.ts";
import { unknownBlockSentence } from "../../../src-shared/wording/blocks.ts";
import { Loaded, Notice } from "../../components/index.ts";
import { useCall } from "../../data/index.ts";
import { movesOf, toScenario, withMoves, type Draft } from "./draft.ts";
import classes from "./scenarios.module.css";

interface Showing {
  /** How long typing must pause before the scenario is planned again, in milliseconds. */
  pause?: number;
  children: (comparison: ScenarioComparison) => ReactNode;
}

interface Props extends Showing {
  draft: Draft;
  blocks: readonly Block[];
  /** Shown while the draft is not ready to be planned. */
  otherwise: ReactNode;
  onChange: (draft: Draft) => void;
}

/** A draft's comparison with today, as soon as it can be planned. */
export function Planned({ draft, blocks, otherwise, onChange, ...showing }: Props) {
  const { years, changes } = draft;
  // The name changes no figure, so typing it plans nothing again.
  const scenario = useMemo(() => toScenario({ name: "", years, changes }), [years, changes]);
  const moves = movesOf(draft) ?? [];
  const { unknown } = placeBlocks(blocks, moves);
  if (unknown.length === 0) return scenario ? <Answered scenario={scenario} {...showing} /> : otherwise;

  const kept = moves.filter((change) => !unknown.includes(change));
  const without =
    kept.length > 0 ? withMoves(draft, kept) : { ...draft, changes: changes.filter(({ kind }) => kind !== "moves") };
  return (
    <Notice tone="warn" title="This scenario changes a block that the log no longer has">
      <div>{unknown.map((change) => unknownBlockSentence(change, blocks)).join(" ")}</div>
      <Button size="xs" variant="default" mt={8} onClick={() => onChange(without)}>
        Go on without {unknown.length === 1 ? "it" : "them"}
      </Button>
    </Notice>
  );
}

function Answered({ scenario, pause = 300, children }: Showing & { scenario: Scenario }) {
  const [settled] = useDebouncedValue(scenario, pause);
  const call = useCall("plan.scenario", { scenario: settled });
  const stale = call.data !== undefined && (call.busy || settled !== scenario);
  return (
    <Loaded call={call} label="Planning the scenario">
      {(comparison) => (
        <div className={classes.outcome} aria-busy={stale}>
          {children(comparison)}
        </div>
      )}
    </Loaded>
  );
}
