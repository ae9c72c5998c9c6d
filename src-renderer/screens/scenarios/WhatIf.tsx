import { useDebouncedValue } from "@mantine/hooks";
import { IconAdjustments } from "@tabler/icons-react";
import { useMemo } from "react";
import type { Scenario } from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { Card, EmptyState, FlashWarning, Loaded } from "../../components/index.ts";
import { useCall } from "../../data/index.ts";
import { Comparison } from "./Comparison.tsx";
import { toScenario, type Draft } from "./draft.ts";
import { Editor } from "./Editor.tsx";
import { Gallery } from "./Gallery.tsx";
import classes from "./scenarios.module.css";

interface Props {
  draft: Draft | null;
  setTypes: readonly SetType[];
  onChange: (draft: Draft | null) => void;
}

export function WhatIf({ draft, setTypes, onChange }: Props) {
  const saved = useCall("scenarios.list", {});
  return (
    <Loaded call={saved}>
      {(scenarios) =>
        draft ? (
          <div className={classes.workbench}>
            <Editor draft={draft} setTypes={setTypes} saved={scenarios} onChange={onChange} />
            <Outcome draft={draft} />
          </div>
        ) : (
          <Gallery setTypes={setTypes} saved={scenarios} onOpen={onChange} />
        )
      }
    </Loaded>
  );
}

function Outcome({ draft: { years, changes } }: { draft: Draft }) {
  // The name changes no figure, so typing it plans nothing again.
  const scenario = useMemo(() => toScenario({ name: "", years, changes }), [years, changes]);
  const flash = changes.some((change) => change.kind === "protocol" && change.protocol === "flash");
  return (
    <div className={classes.outcome}>
      {flash && <FlashWarning />}
      {scenario ? (
        <Planned scenario={scenario} />
      ) : (
        <Card>
          <EmptyState icon={IconAdjustments} title={changes.length === 0 ? "Add a change" : "Finish the change"}>
            The comparison with today appears here as soon as every change is filled in.
          </EmptyState>
        </Card>
      )}
    </div>
  );
}

function Planned({ scenario }: { scenario: Scenario }) {
  const [settled] = useDebouncedValue(scenario, 300);
  const call = useCall("plan.scenario", { scenario: settled });
  const stale = call.data !== undefined && (call.busy || settled !== scenario);
  return (
    <Loaded call={call} label="Planning the scenario">
      {(comparison) => (
        <div className={classes.outcome} aria-busy={stale}>
          <Comparison comparison={comparison} />
        </div>
      )}
    </Loaded>
  );
}
