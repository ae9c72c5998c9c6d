import type { PairPlan, SetPlan } from "./model/plan.ts";
import type { CurvePoint, SetDetail } from "./model/set-detail.ts";

/** The other set type of a pair. `moves` is set where the plan changes its stock. */
export function partnerIn({ names, owned, recommended }: PairPlan, name: string) {
  const side = names[0] === name ? 1 : 0;
  const moves = owned[side] !== null && owned[side] !== recommended[side];
  return { name: names[side], owned: owned[side], recommended: recommended[side], moves };
}

/** The replay that a set type is shown with: the past as it was or, where it is not counted, with the plan's stocks. */
export const firstReplay = ({ name, owned, recommended }: Pick<SetPlan, "name" | "owned" | "recommended">) => ({
  name,
  sets: owned ?? recommended,
  partnerAsOwned: owned !== null,
});

export interface StockRow extends CurvePoint {
  today: boolean;
  recommended: boolean;
}

/**
 * A set type's stocks as rows of a table. Its curve holds a partner at the recommended stock, so where another number
 * of the partner is owned, today is not on the curve and comes first, as a row of its own.
 */
export function stockRows({ plan, pair, curve }: Pick<SetDetail, "plan" | "pair" | "curve">): StockRow[] {
  const apart = pair && partnerIn(pair, plan.name).moves ? plan.now : null;
  return [
    ...(apart ? [{ ...apart, today: true, recommended: false }] : []),
    ...curve.map((at) => ({
      ...at,
      today: !apart && at.sets === plan.owned,
      recommended: at.sets === plan.recommended,
    })),
  ];
}
