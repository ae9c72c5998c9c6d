import { IconAdjustments } from "@tabler/icons-react";
import type { Block } from "../../../src-shared/model/blocks.ts";
import type { Scenario } from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { setParams } from "../../app/useRoute.ts";
import { Card, EmptyState, FlashWarning, Notice } from "../../components/index.ts";
import { useCall } from "../../data/index.ts";
import { Comparison } from "./Comparison.tsx";
import { discard, edit, open, type Desk } from "./desk.ts";
import { movesOf, type Draft } from "./draft.ts";
import { Editor } from "./Editor.tsx";
import { Gallery } from "./Gallery.tsx";
import { Planned } from "./Planned.tsx";
import classes from "./scenarios.module.css";

interface Props {
  desk: Desk;
  saved: readonly Scenario[];
  setTypes: readonly SetType[];
  blocks: readonly Block[];
  onChange: (desk: Desk) => void;
}

export function WhatIf({ desk, saved, setTypes, blocks, onChange }: Props) {
  const times = useCall("plan.measured", {}).data?.hasTimes ?? false;
  const known = { blocks: blocks.length > 0, times, cases: times || blocks.some(({ cases }) => cases !== null) };
  const draft = desk.open;

  function start(next: Draft) {
    onChange(open(desk, next, saved));
    if (movesOf(next)?.length === 0) setParams({ tab: "blocks" });
  }

  if (!draft) {
    return (
      <Gallery
        {...{ setTypes, saved, blocks, known }}
        unsaved={desk.left}
        onOpen={start}
        onDiscard={(left) => onChange(discard(desk, left))}
      />
    );
  }
  const flash = draft.changes.some((change) => change.kind === "protocol" && change.protocol === "flash");
  const unfinished = (
    <Card>
      <EmptyState icon={IconAdjustments} title={draft.changes.length === 0 ? "Add a change" : "Finish the change"}>
        The comparison with today appears here as soon as every change is filled in.
      </EmptyState>
    </Card>
  );
  return (
    <div className={classes.workbench}>
      <Editor
        {...{ draft, setTypes, saved, known }}
        onChange={(next) => onChange(edit(desk, next))}
        onLeave={(discards) => onChange(open({ ...desk, edited: desk.edited && !discards }, null, saved))}
      />
      <div className={classes.outcome}>
        {draft.lost && draft.lost.length > 0 && (
          <Notice tone="warn" title="This scenario has changed since it was saved">
            {draft.lost.join(" ")} Save it again to accept that.
          </Notice>
        )}
        {flash && <FlashWarning />}
        <Planned draft={draft} blocks={blocks} otherwise={unfinished} onChange={(next) => onChange(edit(desk, next))}>
          {(comparison) => <Comparison comparison={comparison} />}
        </Planned>
      </div>
    </div>
  );
}
