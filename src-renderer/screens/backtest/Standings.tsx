import { Anchor, Text } from "@mantine/core";
import { Fragment } from "react";
import type { Backtest } from "../../../src-shared/model/evidence.ts";
import { outcomesBySet, type SetOutcome, type Standing } from "../../../src-shared/trials.ts";
import { standingLabels } from "../../../src-shared/wording/verdict.ts";
import { links } from "../../app/links.ts";
import { useFormat } from "../../data/index.ts";
import classes from "./standings.module.css";

const standings: Standing[] = ["met", "near", "missed"];
const MOST_NAMED = 4;

/** The squares shrink as they grow in number, so that a row of them keeps to about this many square pixels. */
const AREA = 70_000;
const squareSize = (count: number) => Math.max(4, Math.min(34, Math.floor(Math.sqrt(AREA / count))));

/** One square for each set type, by how it did against its own target. */
export function Standings({ backtest: { trials, estimate } }: { backtest: Backtest }) {
  const format = useFormat();
  const outcomes = outcomesBySet(trials, estimate);
  const groups = standings.map((standing) => ({ standing, sets: outcomes.filter((set) => set.standing === standing) }));
  const served = ({ fillRate, target }: SetOutcome) =>
    `${format.service(fillRate, target)} of uses served, for ${format.percent(target)}`;
  const missed = groups[2].sets.slice(0, MOST_NAMED);
  const size = squareSize(outcomes.length);
  return (
    <>
      <dl className={classes.standings}>
        {groups.map(({ standing, sets }) => (
          <Fragment key={standing}>
            <dt>
              <b>{format.whole(sets.length)}</b> {standingLabels[standing]}
            </dt>
            <dd className={classes.squares} style={{ fontSize: size }} data-standing={standing}>
              {sets.map((set) => (
                <a
                  key={set.set}
                  href={links.setType(set.set)}
                  title={`${set.set}: ${served(set)}`}
                  tabIndex={-1}
                  aria-hidden
                />
              ))}
            </dd>
          </Fragment>
        ))}
      </dl>
      <Text c="dimmed">
        Each square is a set type, held against its own target in weeks that its plan had not seen. Even the right stock
        just misses in some quarters.
      </Text>
      {missed.length > 0 && (
        <Text>
          Look first at{" "}
          {missed.map((set, place) => (
            <Fragment key={set.set}>
              {place > 0 && (place === missed.length - 1 ? " and " : ", ")}
              <Anchor href={links.setType(set.set)}>{set.set}</Anchor> ({format.service(set.fillRate, set.target)})
            </Fragment>
          ))}
          .
        </Text>
      )}
    </>
  );
}
