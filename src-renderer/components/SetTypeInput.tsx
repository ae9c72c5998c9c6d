import { setType } from "../../src-shared/model/set-type.ts";
import { CountInput, DecimalInput, MoneyInput, TargetInput, type NumberFieldProps } from "./inputs.tsx";

const inputs = {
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
export type SetTypeNumber = keyof typeof inputs;
export const setTypeNumbers = Object.keys(inputs) as SetTypeNumber[];

/** The field for one of a set type's numbers, with its rule. */
export function SetTypeInput({ field, ...props }: NumberFieldProps & { field: SetTypeNumber }) {
  const Input = inputs[field];
  return <Input rule={setType.shape[field]} {...props} />;
}
