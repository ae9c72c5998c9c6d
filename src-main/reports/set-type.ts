import { weekdayNames } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import type { Replay, SetDetail } from "../../src-shared/model/set-detail.ts";
import type { SetType } from "../../src-shared/model/set-type.ts";
import { ownSettings } from "../../src-shared/own-settings.ts";
import { simulationNote } from "../../src-shared/simulation.ts";
import { stockRows } from "../../src-shared/stock-rows.ts";
import { advice, impliedCostSentence, partnerHeldNote, reason, stockMark } from "../../src-shared/wording/set-type.ts";
import { labelled, resultWorkbook, type Basis } from "./basis.ts";
import { substitutes } from "./plan.ts";
import { replaySheets } from "./replay.ts";
import { errorHeading, isSimulated, serviceFigures } from "./service-columns.ts";
import { sideBySide, table, when } from "./table.ts";

export function setTypeWorkbook(detail: SetDetail, basis: Basis, own?: SetType, replay?: Replay): Promise<Uint8Array> {
  const { plan, pair, curve, weekdays, history } = detail;
  const format = createFormat(basis.settings);
  const simulated = [...curve, plan.now, plan.after].some(isSimulated);
  const figures = [
    ...serviceFigures,
    ...when<(typeof serviceFigures)[0]>(simulated, [errorHeading, "service", (service) => service.error]),
  ];
  const sheets = [
    sideBySide(
      "Recommendation",
      [
        ["Today", plan.now],
        ["Recommended", plan.after],
      ],
      figures,
      [
        plan.name,
        `${advice(plan, format, [pair])} ${reason(plan, format)}`,
        ...(plan.impliedCost && plan.owned !== null ? [impliedCostSentence(plan.owned, plan.impliedCost, format)] : []),
        ...plan.warnings.map(({ message }) => format.message(message)),
      ],
    ),
    table("By stock", stockRows(detail), [...figures, ["Stock", "text", stockMark]], {
      notes: when(pair, partnerHeldNote(detail, format)),
    }),
    table("By weekday", weekdays, [
      ["Weekday", "text", ({ weekday }) => weekdayNames[weekday]],
      ["Average use", "decimal", ({ mean }) => mean],
      ["Busiest", "whole", ({ busiest }) => busiest],
    ]),
    table("Use by day", history, [
      ["Date", "day", ({ date }) => date],
      ["Uses", "whole", ({ uses }) => uses],
    ]),
    ...(replay ? replaySheets(replay, plan.target, format) : []),
    ...substitutes(pair ? [pair] : [], format),
  ];
  return resultWorkbook(
    sheets,
    { ...basis, settings: ownSettings(basis.settings, plan, own) },
    labelled("Note", simulationNote([...curve, plan.now, plan.after], format)),
  );
}
