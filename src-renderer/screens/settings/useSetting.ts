import { hashKey } from "@tanstack/react-query";
import { useState } from "react";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { useAction, useSettings } from "../../data/index.ts";

/** Settings that are saved as soon as they are changed. New values show at once, and go back if they are refused. */
export function useSettingsGroup<Key extends keyof Settings>(...keys: Key[]) {
  const all = useSettings();
  const stored = Object.fromEntries(keys.map((key) => [key, all[key]])) as Pick<Settings, Key>;
  const update = useAction("settings.update", { errorInPlace: true });
  // What was sent stands until the stored settings match it. An earlier save may arrive first, and the next edit must
  // not start from that.
  const [sent, setSent] = useState<typeof stored | null>(null);
  if (sent && !update.busy && hashKey([sent]) === hashKey([stored])) setSent(null);

  function save(value: typeof stored): void {
    setSent(value);
    void update.run(value).then((done) => done ?? setSent(null));
  }
  return { value: sent ?? stored, save, error: update.error };
}

export function useSetting<Key extends keyof Settings>(key: Key) {
  const { value, save, error } = useSettingsGroup(key);
  return { value: value[key], save: (next: Settings[Key]) => save({ ...value, [key]: next }), error };
}
