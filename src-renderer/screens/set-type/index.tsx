import { Anchor, Button } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconPencil } from "@tabler/icons-react";
import type { SetDetail } from "../../../src-shared/model/set-detail.ts";
import { links } from "../../app/links.ts";
import { lastListAddress, navigate, useRoute } from "../../app/useRoute.ts";
import { ExportButton, Loaded, Page, SetTypeForm } from "../../components/index.ts";
import { useCall } from "../../data/index.ts";
import { ReportButton } from "../../print/index.tsx";
import { Advice, Figures } from "./Advice.tsx";
import { Basis } from "./Basis.tsx";
import { Curves } from "./Curves.tsx";
import { nearbyStocks } from "./detail.ts";
import { Pair } from "./Pair.tsx";
import { Replay } from "./Replay.tsx";

export function SetTypeScreen() {
  const { name } = useRoute();
  const detail = useCall("plan.setType", { name });
  const [editing, { open, close }] = useDisclosure();
  const set = detail.data?.plan;

  return (
    <Page
      title={set?.name ?? name}
      question={
        <>
          <Anchor href={lastListAddress()}>
            <span aria-hidden>← </span>Back
          </Anchor>
          {set?.specialty && (
            <>
              {" · "}
              <Anchor href={links.to("recommendations", { specialty: set.specialty })}>{set.specialty}</Anchor>
            </>
          )}
          {" · Why this number?"}
        </>
      }
      actions={
        <>
          <Button variant="default" leftSection={<IconPencil size={16} />} onClick={open}>
            Edit
          </Button>
          {set && (
            <>
              <ExportButton request={{ kind: "set-type", name }} />
              <ReportButton reports={[{ kind: "set-type", name }]} />
            </>
          )}
        </>
      }
    >
      <Loaded call={detail} label="Planning">
        {(data) => <Evidence whole={data} onEdit={open} />}
      </Loaded>
      <SetTypeForm opened={editing} name={name} onClose={close} onSaved={(saved) => navigate(links.setType(saved))} />
    </Page>
  );
}

function Evidence({ whole, onEdit }: { whole: SetDetail; onEdit: () => void }) {
  const detail = { ...whole, curve: nearbyStocks(whole) };
  const { plan: set, pair } = detail;
  const curves = <Curves key="curves" detail={detail} onEdit={onEdit} />;
  // A new recommendation starts the slider afresh.
  const replay = <Replay key={`${set.name} ${set.owned} ${set.recommended}`} detail={detail} />;
  return (
    <>
      <Advice set={set} pair={pair} />
      {set.usesPerYear > 0 && (
        <>
          <Figures set={set} contradicted={detail.contradicted} />
          {/* By the hour, the picture of the day says why before any curve does. */}
          {set.turnaround.kind === "days" ? [curves, replay] : [replay, curves]}
        </>
      )}
      {pair && <Pair pair={pair} set={set} />}
      <Basis detail={detail} />
    </>
  );
}
