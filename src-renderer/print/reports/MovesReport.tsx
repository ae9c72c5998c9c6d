import { weekdayNames } from "../../../src-shared/days.ts";
import type { Move, Moves } from "../../../src-shared/model/blocks.ts";
import {
  backgroundSentence,
  blockName,
  casesChange,
  casesHeading,
  moveSetsSentence,
  movesDetail,
  movesHeadline,
  movesMethod,
  movesTotal,
} from "../../../src-shared/wording/blocks.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable, type PaperColumn } from "../paper/PaperTable.tsx";
import { Lead, Part, Small } from "../paper/parts.tsx";

/** So many names keep the report on one page. The workbook has them all. */
const MOST_NAMED = 8;

export function MovesReport({ result, basis }: { result: Moves; basis: Basis }) {
  const { format } = basis;
  const { moves, week, notices } = result;
  const total = movesTotal(moves);
  const figure = (heading: string, write: (move: typeof total) => string | null): PaperColumn<Move>[] => {
    const all = write(total);
    return all === null ? [] : [{ heading, cell: write, total: moves.length > 1 ? all : undefined }];
  };
  const numbered = (move: Move) => format.whole(moves.indexOf(move) + 1);

  return (
    <Paper title="Swaps of operating blocks" basis={basis}>
      <Lead>{movesHeadline(result, format)}</Lead>
      <p>{movesDetail(result, format)}</p>
      {moves.length > 0 && (
        <>
          <Part title="What the committee is asked to change" together>
            <PaperTable
              rows={moves}
              columns={[
                { heading: "Swap", kind: "unbroken", cell: numbered },
                {
                  heading: "Blocks",
                  kind: "text",
                  width: "42%",
                  total: moves.length > 1 ? "Together" : undefined,
                  cell: ({ changes }) =>
                    changes.map(({ block, from, to }) => (
                      <div key={from}>
                        <strong>{blockName(block)}</strong>: {weekdayNames[from]} to {weekdayNames[to]}
                      </div>
                    )),
                },
                ...figure("Sets saved", (move) => format.whole(move.setsSaved)),
                ...figure("Their price", (move) => format.money(move.priceSaved)),
                ...figure("Purchases avoided", ({ purchasesAvoided: amount }) =>
                  amount === null ? null : format.money(amount),
                ),
                ...figure(casesHeading(result), (move) => casesChange(move.cases, format)),
              ]}
            />
          </Part>
          <Part title="The sets that each swap saves" together>
            <ol>
              {moves.map((move, index) => (
                <li key={index}>{moveSetsSentence(move, format, MOST_NAMED)}</li>
              ))}
            </ol>
          </Part>
        </>
      )}
      <Small>
        {[moves.length > 0 && movesMethod, backgroundSentence(week, format, 4), ...notices].filter(Boolean).join(" ")}
      </Small>
    </Paper>
  );
}
