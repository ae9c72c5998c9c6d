import { Anchor } from "@mantine/core";
import { useFormat, type PlanCall } from "../data/index.ts";
import { Floating, Working } from "./Loaded.tsx";
import { Notice } from "./Notice.tsx";

/** Says that linked set types are still planned apart, while they are being solved or after that was stopped. */
export function PairsProgress({ plan: { pairs, busy } }: { plan: PlanCall<unknown> }) {
  const format = useFormat();
  if (!pairs || busy) return null;
  if (!pairs.error) {
    return (
      <Floating>
        <Working label="Planning linked set types together" progress={pairs.progress} onCancel={pairs.cancel} />
      </Floating>
    );
  }
  return (
    <Notice tone="warn">
      Linked set types are shown as if they had no substitute, so their numbers may be too high.{" "}
      {pairs.error.kind !== "cancelled" && `${format.message(pairs.error.message)} `}
      <Anchor component="button" onClick={pairs.retry}>
        Plan them together
      </Anchor>
    </Notice>
  );
}
