import { Group, Select, ThemeIcon } from "@mantine/core";
import { IconAlertCircle, IconCircleCheck, IconHistory } from "@tabler/icons-react";
import type { Backtest } from "../../../src-shared/model/evidence.ts";
import { backtestVerdict } from "../../../src-shared/wording/verdict.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { Card, EmptyState, ExportButton, Lead, Loaded, NoLog, Notices, Page } from "../../components/index.ts";
import { useCall, useFormat, useSettings, useStatus } from "../../data/index.ts";
import { Methods } from "./Methods.tsx";
import { Trials } from "./Trials.tsx";
import { chooseWindows, historyChoices, testChoices, weeksLogged } from "./windows.ts";

export function BacktestScreen() {
  const format = useFormat();
  const { params } = useRoute();
  const { uses, period } = useStatus();
  const options = chooseWindows(params, weeksLogged(period, useSettings()));
  const backtest = useCall("plan.backtest", options, { enabled: uses > 0 });

  const choice = (param: string, label: string, choices: number[], chosen: number) => (
    <Select
      aria-label={`Weeks to ${label.toLowerCase()}`}
      w={190}
      allowDeselect={false}
      data={choices.map((weeks) => ({ value: String(weeks), label: `${label} ${format.count(weeks, "week")}` }))}
      value={String(chosen)}
      onChange={(weeks) => setParams({ history: options.historyWeeks, test: options.testWeeks, [param]: weeks })}
    />
  );

  return (
    <Page
      title="Backtest"
      question="Would this plan have kept its promise on my own past?"
      actions={
        uses > 0 && (
          <>
            {choice("history", "Plan from", historyChoices, options.historyWeeks)}
            {choice("test", "Test on", testChoices, options.testWeeks)}
            <ExportButton request={{ kind: "backtest", ...options }} disabled={!backtest.data} />
          </>
        )
      }
    >
      {uses === 0 ? (
        <NoLog />
      ) : backtest.error?.kind === "refused" ? (
        <EmptyState icon={IconHistory} title="This cannot be tested yet">
          {format.message(backtest.error.message)}
        </EmptyState>
      ) : (
        <Loaded call={backtest} label="Replaying the past">
          {(data) => <Results backtest={data} />}
        </Loaded>
      )}
    </Page>
  );
}

function Results({ backtest }: { backtest: Backtest }) {
  const verdict = backtestVerdict(backtest, useFormat());
  return (
    <>
      {verdict && (
        <Card>
          <Group wrap="nowrap" align="flex-start">
            <ThemeIcon variant="light" color={verdict.kept ? "green" : "red"} size={40} radius="xl">
              {verdict.kept ? <IconCircleCheck aria-hidden /> : <IconAlertCircle aria-hidden />}
            </ThemeIcon>
            <Lead headline={verdict.headline}>{verdict.sentences.join(" ")}</Lead>
          </Group>
        </Card>
      )}
      <Methods backtest={backtest} />
      <Notices tone="neutral" messages={backtest.notices} />
      <Trials backtest={backtest} />
    </>
  );
}
