import { useEffect } from "react";
import type { Status } from "../../src-shared/model/records.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { bridge } from "../bridge/index.ts";
import { request } from "../data/index.ts";
import { regionalDefaults } from "./regional-defaults.ts";

async function adopt(): Promise<void> {
  const usual = regionalDefaults(bridge.systemLocale || navigator.language);
  if ((["currency", "paper", "dateStyle"] as const).every((key) => usual[key] === defaultSettings[key])) return;
  const changes = await request("history.list", { limit: 1 });
  if (changes.length === 0) await request("settings.update", usual);
}

/** Data that nobody has touched starts from the computer's region. Other data never does: its prices have a currency. */
export function useRegionalDefaults(status: Status | undefined): void {
  const isEmpty = status?.workspace === "own" && !status.trouble && status.setTypes === 0;
  useEffect(() => {
    // If the service cannot save now, the user's first own change will say why.
    if (isEmpty) adopt().catch(() => null);
  }, [isEmpty]);
}
