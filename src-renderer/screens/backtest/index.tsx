import { Group, Select, Text, ThemeIcon } from "@mantine/core";
import { IconAlertCircle, IconCircleCheck, IconHistory } from "@tabler/icons-react";
import type { Backtest, BacktestOptions } from "../../../src-shared/model/evidence.ts";
import { backtestVerdict } from "../../../src-shared/wording/verdict.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { Fold } from "../../components/Fold.tsx";
import { Card, EmptyState, ExportButton, Lead, Loaded, NoLog, Notices, Page } from "../../components/index.ts";
import { useCall, useFormat, useSettings, useStatus } from "../../data/index.ts";
import { Methods } from "./Methods.tsx";
import { Standings } from "./Standings.tsx";
import { Trials } from "./Trials.tsx";
import { chooseWindows, historyChoices, testChoices, weeksLogged } from "./windows.ts";

export function BacktestScreen() {
  const format = useFormat();
  const { params } = useRoute();
  const { uses, period } = useStatus();
  const options = chooseWindows(params, weeksLogged(period, useSettings()));
  const backtest = useCall("plan.backtest", options, { enabled: uses > 0 });
  return (
    <Page
      title="Backtest"
      question="Can I trust this plan?"
      actions={uses > 0 && <ExportButton request={{ kind: "backtest", ...options }} disabled={!backtest.data} />}
    >
      {uses === 0 ? (
        <NoLog />
      ) : backtest.error?.kind === "refused" ? (
        <EmptyState icon={IconHistory} title="This cannot be tested yet" actions={<Windows {...options} />}>
          {format.message(backtest.error.message)}
        </EmptyState>
      ) : (
        <Loaded call={backtest} label="Replaying the past">
          {(data) => <Results backtest={data} options={options} />}
        </Loaded>
      )}
    </Page>
  );
}

function Windows({ historyWeeks, testWeeks }: BacktestOptions) {
  const format = useFormat();
  const choice = (param: string, label: string, choices: number[], chosen: number) => (
    <Select
      aria-label={`Weeks to ${label.toLowerCase()}`}
      w={190}
      allowDeselect={false}
      data={choices.map((weeks) => ({ value: String(weeks), label: `${label} ${format.count(weeks, "week")}` }))}
      value={String(chosen)}
      onChange={(weeks) => setParams({ history: historyWeeks, test: testWeeks, [param]: weeks })}
    />
  );
  return (
    <Group gap="xs">
      {choice("history", "Plan from", historyChoices, historyWeeks)}
      {choice("test", "Test on", testChoices, testWeeks)}
    </Group>
  );
}

function Results({ backtest, options }: { backtest: Backtest; options: BacktestOptions }) {
  const verdict = backtestVerdict(backtest, useFormat());
  const isTrusted = verdict?.kept && !backtest.contradicted;
  return (
    <>
      {verdict ? (
        <Card>
          <Group wrap="nowrap">
            <ThemeIcon variant="light" color={isTrusted ? "green" : "red"} size={40} radius="xl">
              {isTrusted ? <IconCircleCheck aria-hidden /> : <IconAlertCircle aria-hidden />}
            </ThemeIcon>
            <Lead headline={verdict.headline} />
          </Group>
          {!backtest.contradicted && <Standings backtest={backtest} />}
        </Card>
      ) : (
        <EmptyState icon={IconHistory} title="The plan's own method could not be tested">
          No stock meets its target. Choose one below 100%.
        </EmptyState>
      )}
      <Fold title="How it was tested, and how other methods did">
        <Card>
          <Windows {...options} />
          {verdict && <Text>{verdict.sentences.join(" ")}</Text>}
          <Notices tone="neutral" messages={backtest.notices} />
        </Card>
        <Methods backtest={backtest} />
        <Trials backtest={backtest} />
      </Fold>
    </>
  );
}
