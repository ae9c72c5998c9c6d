import { Anchor, Button, Text } from "@mantine/core";
import { IconCheck } from "@tabler/icons-react";
import type { BlockChange } from "../../../../src-shared/model/block-changes.ts";
import { changesOf, type Move, type Moves } from "../../../../src-shared/model/blocks.ts";
import {
  blockChangeText,
  casesChange,
  moveSetsSentence,
  movesDetail,
  movesHeadline,
  movesMethod,
} from "../../../../src-shared/wording/blocks.ts";
import { links } from "../../../app/links.ts";
import { Verdict } from "../../../components/index.ts";
import { useFormat } from "../../../data/index.ts";
import shared from "../scenarios.module.css";
import classes from "./blocks.module.css";

interface Props {
  result: Moves;
  stale: boolean;
  /** The changes that are on the grid. */
  tried: readonly BlockChange[];
  onTry: (changes: BlockChange[]) => void;
}

export function Swaps({ result, stale, tried, onTry }: Props) {
  const format = useFormat();
  const { moves, notices, priced } = result;
  const isTried = ({ changes }: Move) =>
    changes.every((change) =>
      tried.some(
        ({ block, from, to, copy }) => !copy && block === change.block && from === change.from && to === change.to,
      ),
    );

  return (
    <div className={shared.outcome} aria-busy={stale}>
      <Verdict headline={movesHeadline(result, format)}>
        {priced ? movesDetail(result, format) : <Anchor href={links.to("data", { tab: "sets" })}>Enter prices</Anchor>}
      </Verdict>
      {moves.length > 0 && (
        <>
          <ol className={classes.swaps} aria-label="Suggested swaps">
            {moves.map((move, index) => (
              <li key={index}>
                <div>
                  <Text fw={600}>{blockChangeText(move.changes)}</Text>
                  <Text c="dimmed" fz={13}>
                    {moveSetsSentence(move, format, 5)}
                    {move.cases && ` Cases complete: ${casesChange(move.cases, format)}.`}
                  </Text>
                </div>
                <div className={classes.saving}>
                  <Text fw={620}>{format.money(move.purchasesAvoided || move.priceSaved)}</Text>
                  <Text c="dimmed" fz={13}>
                    {move.purchasesAvoided ? "less to buy" : "less in sets"}
                  </Text>
                </div>
                <Button
                  size="xs"
                  variant="default"
                  leftSection={isTried(move) && <IconCheck size={14} />}
                  onClick={() => onTry(changesOf(moves.slice(0, index + 1)))}
                >
                  {index === 0 ? "Try it" : `Try 1 to ${index + 1}`}
                </Button>
              </li>
            ))}
          </ol>
          <Text c="dimmed" fz={13}>
            {[movesMethod, "Pin a block that cannot move, and the swaps are found again.", ...notices].join(" ")}
          </Text>
        </>
      )}
    </div>
  );
}
