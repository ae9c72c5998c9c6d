import type { ReactNode } from "react";
import type { CallName, Input, Output } from "../../src-shared/contract/calls.ts";
import { Loaded } from "../components/Loaded.tsx";
import { useCall } from "../data/index.ts";

interface AnswerProps<Name extends CallName> {
  to: Name;
  input: Input<Name>;
  children: (answer: Output<Name>) => ReactNode;
}

/** While a new answer is on its way the old one is withheld, so that stale figures cannot be printed. */
export function Answer<Name extends CallName>({ to, input, children }: AnswerProps<Name>) {
  const call = useCall(to, input, { keepPrevious: false });
  return (
    <Loaded call={call.busy ? { ...call, data: undefined } : call} label="Preparing the report">
      {children}
    </Loaded>
  );
}
