import { useState } from "react";
import { withRule } from "../../../../src-shared/block-places.ts";
import type { BlockRule } from "../../../../src-shared/model/block-changes.ts";
import { useAction, useSettings } from "../../../data/index.ts";

/** The pins and the weekdays ruled out. A change shows at once, so that a second click builds on the first. */
export function useBlockRules() {
  const stored = useSettings().blockRules;
  const update = useAction("settings.update");
  const [sent, setSent] = useState<BlockRule[] | null>(null);
  if (sent && JSON.stringify(sent) === JSON.stringify(stored)) setSent(null);
  const rules = sent ?? stored;

  function onRule(rule: BlockRule) {
    const blockRules = withRule(rules, rule);
    setSent(blockRules);
    void update.run({ blockRules }).then((done) => done || setSent(null));
  }
  return { rules, onRule };
}
