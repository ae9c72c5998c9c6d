import { ActionIcon, Anchor, Button, Menu, Text } from "@mantine/core";
import { IconPin } from "@tabler/icons-react";
import { ruleOf } from "../../../../src-shared/block-places.ts";
import { weekdayNames } from "../../../../src-shared/days.ts";
import type { BlockChange, BlockRule } from "../../../../src-shared/model/block-changes.ts";
import { changesOf, type Move, type Moves } from "../../../../src-shared/model/blocks.ts";
import {
  blockChangeText,
  blockLabel,
  casesChange,
  moveSetsSentence,
  movesDetail,
  movesHeadline,
  movesMethod,
  savingLabel,
} from "../../../../src-shared/wording/blocks.ts";
import { links } from "../../../app/links.ts";
import { Verdict } from "../../../components/index.ts";
import { useFormat } from "../../../data/index.ts";
import shared from "../scenarios.module.css";
import classes from "./blocks.module.css";

interface Ruling {
  rules: readonly BlockRule[];
  onRule: (rule: BlockRule) => void;
}

interface Props extends Ruling {
  result: Moves;
  stale: boolean;
  /** The changes that are on the grid. */
  tried: readonly BlockChange[];
  onTry: (changes: BlockChange[]) => void;
}

export function Swaps({ result, stale, tried, onTry, ...ruling }: Props) {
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
                    {savingLabel(move, format)}
                  </Text>
                </div>
                <Button
                  size="xs"
                  px={6}
                  variant={isTried(move) ? "light" : "default"}
                  aria-pressed={isTried(move)}
                  onClick={() => onTry(changesOf(moves.slice(0, index + 1)))}
                >
                  {index === 0 ? "Try it" : `Try 1 to ${index + 1}`}
                </Button>
                <Objections move={move} number={index + 1} {...ruling} />
              </li>
            ))}
          </ol>
          <Text c="dimmed" fz={13}>
            {[movesMethod, ...notices].join(" ")}
          </Text>
        </>
      )}
    </div>
  );
}

/** Says why a swap cannot be made, after which the swaps are found again. */
function Objections({ move, number, rules, onRule }: Ruling & { move: Move; number: number }) {
  const label = `Swap ${number} is not possible`;
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon variant="subtle" color="gray" aria-label={label} title={label}>
          <IconPin size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {move.changes.flatMap(({ block, from, to }) => {
          const rule = ruleOf(rules, { name: block, weekday: from });
          return [
            <Menu.Item key={`${from} pin`} onClick={() => onRule({ ...rule, pinned: true })}>
              {blockLabel(block, from)} cannot move
            </Menu.Item>,
            <Menu.Item key={`${from} day`} onClick={() => onRule({ ...rule, ruledOut: [...rule.ruledOut, to] })}>
              {blockLabel(block, from)} cannot go to {weekdayNames[to]}
            </Menu.Item>,
          ];
        })}
      </Menu.Dropdown>
    </Menu>
  );
}
