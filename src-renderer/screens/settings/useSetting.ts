import { useState } from "react";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { useAction, useSettings } from "../../data/index.ts";

/** Settings that are saved as soon as they are changed. New values show at once, and go back if they are refused. */
export function useSettingsGroup<Key extends keyof Settings>(...keys: Key[]) {
  const all = useSettings();
  const stored = Object.fromEntries(keys.map((key) => [key, all[key]])) as Pick<Settings, Key>;
  const storedText = JSON.stringify(stored);
  const update = useAction("settings.update", { errorInPlace: true });
  const [sent, setSent] = useState<{ value: typeof stored; over: string } | null>(null);
  if (sent && !update.busy && sent.over !== storedText) setSent(null);

  function save(value: typeof stored): void {
    setSent({ value, over: storedText });
    void update.run(value).then((done) => done ?? setSent(null));
  }
  return { value: sent ? sent.value : stored, save, error: update.error };
}

export function useSetting<Key extends keyof Settings>(key: Key) {
  const { value, save, error } = useSettingsGroup(key);
  return { value: value[key], save: (next: Settings[Key]) => save({ ...value, [key]: next }), error };
}
