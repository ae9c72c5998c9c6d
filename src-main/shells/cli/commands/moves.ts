import { InvalidArgumentError, type Command } from "commander";
import { parseWeekdays, weekdayNames } from "../../../../src-shared/days.ts";
import type { Format } from "../../../../src-shared/format.ts";
import type { BlockRule } from "../../../../src-shared/model/block-changes.ts";
import type { BlockWeek, Moves } from "../../../../src-shared/model/blocks.ts";
import { nameKey } from "../../../../src-shared/names.ts";
import { Refusal } from "../../../../src-shared/refusal.ts";
import {
  backgroundSentence,
  blockChangeText,
  casesChange,
  casesHeading,
  moveSetsSentence,
  movesDetail,
  movesHeadline,
  movesMethod,
  NO_PRICES,
} from "../../../../src-shared/wording/blocks.ts";
import { ask } from "../../../service/scripting/index.ts";
import { analysis, workbookOf } from "../analysis.ts";
import { paragraphs } from "../table.ts";
import { task } from "../terminal.ts";
import { number } from "../values.ts";

function movesText(result: Moves, format: Format): string {
  const swaps = result.moves.map((move, index) =>
    [
      `${index + 1}. ${blockChangeText(move.changes)}.`,
      `Saves ${format.money(move.priceSaved)} in sets` +
        (move.purchasesAvoided === null ? "." : `, and ${format.money(move.purchasesAvoided)} of purchases.`),
      moveSetsSentence(move, format).replaceAll("\u00a0", " "),
      ...(move.cases ? [`${casesHeading(result)}: ${casesChange(move.cases, format)}.`] : []),
    ].join("\n   "),
  );
  return paragraphs(
    `${movesHeadline(result, format)} ${movesDetail(result, format)}`,
    ...swaps,
    swaps.length > 0 && movesMethod,
    backgroundSentence(result.week, format),
  );
}

/** A name, with the weekdays after its last colon. */
interface NamedDays {
  name: string;
  weekdays: number[] | null;
}

function namedDays(text: string): NamedDays {
  const colon = text.lastIndexOf(":");
  const weekdays = colon < 0 ? null : parseWeekdays(text.slice(colon + 1));
  return { name: weekdays ? text.slice(0, colon) : text, weekdays };
}

const addPin = (text: string, earlier: NamedDays[] = []) => [...earlier, namedDays(text)];

function addRuledOut(text: string, earlier: NamedDays[] = []): NamedDays[] {
  if (namedDays(text).weekdays) return addPin(text, earlier);
  throw new InvalidArgumentError('Write a name and weekdays, such as "Surgeon 6:thu,fri".');
}

interface MovesFlags {
  most?: number;
  pin?: NamedDays[];
  ruleOut?: NamedDays[];
}

function rulesFrom({ pin = [], ruleOut = [] }: MovesFlags, { blocks }: BlockWeek): BlockRule[] {
  const blocksOf = (name: string, weekdays: number[] | null) => {
    const own = blocks.filter((block) => nameKey(block.name) === nameKey(name));
    const lacking = own.length === 0 ? "" : weekdays?.find((day) => own.every(({ weekday }) => weekday !== day));
    if (lacking === undefined) return own.filter(({ weekday }) => weekdays?.includes(weekday) ?? true);
    throw new Refusal(`The log has no block of "${name}"${lacking === "" ? "" : ` on ${weekdayNames[lacking]}`}.`);
  };
  const rule = ({ name, weekday }: (typeof blocks)[0]) => ({ block: name, weekday, pinned: false, ruledOut: [] });
  return [
    ...pin.flatMap(({ name, weekdays }) => blocksOf(name, weekdays).map((block) => ({ ...rule(block), pinned: true }))),
    ...ruleOut.flatMap(({ name, weekdays }) =>
      blocksOf(name, null).map((block) => ({ ...rule(block), ruledOut: weekdays ?? [] })),
    ),
  ];
}

export function addMoves(program: Command): void {
  const moves = program
    .command("moves")
    .description("suggest swaps of operating blocks that save sets")
    .option("--most <count>", "suggest at most so many swaps (3)", number)
    .option("--pin <name[:days]>", "never move these blocks; can be repeated", addPin)
    .option("--rule-out <name:days>", "never move this name's blocks to these weekdays; can be repeated", addRuledOut);
  analysis(moves, async (source) => {
    const flags = moves.opts<MovesFlags>();
    const week = await ask(source, "blocks.week", {}, task);
    if (week.lacking !== null) {
      const hint =
        week.irregular.length > 0 ? "" : " Name the column with --block-column, and store it with --keep-cases.";
      throw new Refusal(week.lacking + hint);
    }
    const request = { most: flags.most, rules: rulesFrom(flags, week) };
    const result = await ask(source, "plan.moves", request, task);
    if (!result.priced) throw new Refusal(`${NO_PRICES} Give prices with --sets FILE.`);
    return {
      json: () => result,
      text: (format) => movesText(result, format),
      workbook: workbookOf(source, { kind: "moves", ...request }),
      notices: result.notices,
    };
  });
}
