import { CountInput, DecimalInput, MoneyInput, TargetInput } from "./inputs.tsx";

/** The field for each number of a set type. */
export const setTypeInputs = {
  target: TargetInput,
  minimum: CountInput,
  shortageCost: MoneyInput,
  lifeYears: DecimalInput,
  upkeepPerYear: MoneyInput,
  price: MoneyInput,
  loanFee: MoneyInput,
  owned: CountInput,
  outOfService: CountInput,
};
export type SetTypeNumber = keyof typeof setTypeInputs;
