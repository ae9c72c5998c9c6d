import { Anchor, Text, VisuallyHidden } from "@mantine/core";
import type { PairMap, PairPlan, SetPlan } from "../../../src-shared/model/plan.ts";
import { pairSentence } from "../../../src-shared/wording/set-type.ts";
import { links } from "../../app/links.ts";
import { Fold } from "../../components/Fold.tsx";
import { Loaded, Section } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";
import { shadedCells } from "./detail.ts";
import classes from "./pair.module.css";

export function Pair({ pair, set }: { pair: PairPlan; set: SetPlan }) {
  const format = useFormat();
  const partner = pair.names.find((name) => name !== set.name) ?? set.name;
  const stocks = (sets: number[]) => sets.map(format.whole).join(" and ");
  return (
    <Section
      title="Planned with its substitute"
      description={
        <>
          Linked with <Anchor href={links.setType(partner)}>{partner}</Anchor>.
        </>
      }
    >
      <Text>
        {pairSentence(pair, format)} Together, own {format.whole(pair.recommended[0])} of {pair.names[0]} and{" "}
        {format.whole(pair.recommended[1])} of {pair.names[1]}; planned apart they would need {stocks(pair.apart)}.
      </Text>
      <Fold title="Show every mix of the two">
        <Mixes set={set} />
      </Fold>
    </Section>
  );
}

function Mixes({ set }: { set: SetPlan }) {
  const map = useCall("plan.pairMap", { name: set.name });
  return (
    <Loaded call={map} label="Trying pairs of stocks">
      {(data) => <StockMap map={data} target={set.target} />}
    </Loaded>
  );
}

/** A table and not a picture, so that every figure can be read, by eye or aloud. */
function StockMap({ map, target }: { map: PairMap; target: number }) {
  const format = useFormat();
  const { pair, sets } = map;
  const rows = shadedCells(map);
  const priced = rows[0][0].totalPerYear !== null;
  const byCost = priced && pair.objective === "cost";
  return (
    <div className={classes.scroller} role="group" aria-label="Mixes of the two stocks" tabIndex={0}>
      <table className={classes.map}>
        <caption>
          Each cell gives the service of the worse-served set type{priced && ", and the total cost a year"}.{" "}
          {byCost ? "The deeper the shade, the cheaper." : "Shaded cells meet both targets."}
          <br />✓ both targets met · ★ recommended · ○ the stocks planned apart, once they are linked
          {rows.flat().some(({ today }) => today) && " · ● today"}
        </caption>
        <thead>
          <tr>
            <td />
            <th scope="colgroup" colSpan={sets[1].length}>
              Sets of {pair.names[1]}
            </th>
          </tr>
          <tr>
            <th scope="col">Sets of {pair.names[0]}</th>
            {sets[1].map((stock) => (
              <th key={stock} scope="col">
                {format.whole(stock)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={sets[0][row]}>
              <th scope="row">{format.whole(sets[0][row])}</th>
              {cells.map((cell, column) => (
                <td
                  key={sets[1][column]}
                  data-recommended={cell.recommended || undefined}
                  data-today={cell.today || undefined}
                  style={{ background: `color-mix(in srgb, var(--good) ${cell.shade * 20}%, var(--page))` }}
                >
                  {cell.recommended && <Mark sign="★" meaning="Recommended" />}
                  {cell.today && <Mark sign="●" meaning="Today" />}
                  {cell.apart && <Mark sign="○" meaning="Planned apart" />}
                  {cell.meetsTargets && <Mark sign="✓" meaning="Meets both targets" />}
                  {format.service(cell.service, target)}
                  {cell.totalPerYear !== null && <small> {format.shortMoney(cell.totalPerYear)}</small>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const Mark = ({ sign, meaning }: { sign: string; meaning: string }) => (
  <>
    <span aria-hidden>{sign} </span>
    <VisuallyHidden>{meaning}. </VisuallyHidden>
  </>
);
