import { ruleOf } from "../../src-shared/block-places.ts";
import { describeWeekdays, weekdayNames } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import type { Move, Moves } from "../../src-shared/model/blocks.ts";
import { backgroundSentence, movesDetail, movesHeadline, movesMethod } from "../../src-shared/wording/blocks.ts";
import { labelled, resultWorkbook, type Basis } from "./basis.ts";
import { table, when, yesNo, type Column } from "./table.ts";

type Numbered = Move & { number: number };

export function movesWorkbook(result: Moves, basis: Basis): Promise<Uint8Array> {
  const format = createFormat(basis.settings);
  const { week, notices, purchaseCost } = result;
  const moves = result.moves.map((move, index): Numbered => ({ ...move, number: index + 1 }));
  const blocks = week.blocks.map((block) => ({ ...block, rule: ruleOf(result.rules, block) }));
  const cases = moves.at(0)?.cases;
  const swaps = table(
    "Swaps",
    moves,
    [
      ["Swap", "whole", (move) => move.number],
      ["Block", "text", ({ changes }) => changes[0].block],
      ["Its weekday", "text", ({ changes }) => weekdayNames[changes[0].from]],
      ["Other block", "text", ({ changes }) => changes[1].block],
      ["Other weekday", "text", ({ changes }) => weekdayNames[changes[1].from]],
      ["Sets saved", "whole", (move) => move.setsSaved],
      ["Price saved", "money", (move) => move.priceSaved],
      ...when<Column<Numbered>>(
        purchaseCost !== null,
        ["Sets not bought", "whole", (move) => move.setsNotBought],
        ["Purchases avoided", "money", (move) => move.purchasesAvoided],
      ),
      ...when<Column<Numbered>>(
        (cases?.before.owned ?? null) !== null,
        ["Cases complete with the sets owned, before", "service", (move) => move.cases?.before.owned],
        ["Cases complete with the sets owned, after", "service", (move) => move.cases?.after.owned],
      ),
      ...when<Column<Numbered>>(
        cases,
        ["Cases complete with the sets to own, before", "service", (move) => move.cases?.before.planned],
        ["Cases complete with the sets to own, after", "service", (move) => move.cases?.after.planned],
      ),
    ],
    { notes: [movesHeadline(result, format), movesDetail(result, format), ...notices].filter(Boolean), filter: false },
  );
  const sheets = [
    swaps,
    table(
      "Set types",
      moves.flatMap(({ number, sets }) => sets.map((set) => ({ number, ...set }))),
      [
        ["Swap", "whole", (row) => row.number],
        ["Set", "text", (row) => row.name],
        ["Sets to own before", "whole", (row) => row.before],
        ["Sets to own after", "whole", (row) => row.after],
        ["Price saved", "money", (row) => row.priceSaved],
        ["Sets not bought", "whole", (row) => (purchaseCost === null ? null : row.notBought)],
      ],
    ),
    table("Blocks", blocks, [
      ["Block", "text", (block) => block.name],
      ["Weekday", "text", (block) => weekdayNames[block.weekday]],
      ["Specialty", "text", (block) => block.specialty],
      ["Weeks worked", "service", (block) => block.share],
      ["Cases a day", "decimal", (block) => block.cases],
      ["Pinned", "text", ({ rule }) => yesNo(rule.pinned)],
      ["Weekdays ruled out", "text", ({ rule }) => describeWeekdays(rule.ruledOut)],
    ]),
    table(
      "Sets of each block",
      week.blocks.flatMap((block) => block.sets.map((set) => ({ block, set }))),
      [
        ["Block", "text", ({ block }) => block.name],
        ["Weekday", "text", ({ block }) => weekdayNames[block.weekday]],
        ["Set", "text", ({ set }) => set.name],
        ["Uses a day", "decimal", ({ set }) => set.uses],
      ],
    ),
    ...when(
      week.irregular.length > 0,
      table("No regular day", week.irregular, [
        ["Name", "text", (each) => each.name],
        ["Uses a week", "decimal", (each) => each.usesPerWeek],
        ["Had a block earlier", "text", (each) => yesNo(each.ended)],
      ]),
    ),
  ];
  const notes = [movesMethod, backgroundSentence(week, format), ...notices].filter(Boolean);
  return resultWorkbook(sheets, basis, labelled("Note", notes));
}
