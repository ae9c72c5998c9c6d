import { useState } from "react";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { useAction, useSettings } from "../../data/index.ts";

/** One setting, saved as soon as it is changed. The new value shows at once, and goes back if it is refused. */
export function useSetting<Key extends keyof Settings>(key: Key) {
  const stored = useSettings()[key];
  const update = useAction("settings.update", { errorInPlace: true });
  const [sent, setSent] = useState<{ value: Settings[Key]; over: Settings[Key] } | null>(null);
  if (sent && sent.over !== stored) setSent(null);

  function save(value: Settings[Key]): void {
    setSent({ value, over: stored });
    void update.run({ [key]: value }).then((done) => done ?? setSent(null));
  }
  return { value: sent ? sent.value : stored, save, error: update.error };
}
