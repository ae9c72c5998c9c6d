import { createContext, use } from "react";
import { createFormat, type Format } from "../../src-shared/format.ts";
import type { Status } from "../../src-shared/model/records.ts";
import { defaultSettings, type Settings } from "../../src-shared/model/settings.ts";

// The app loads these before it draws a screen, so that no screen has to wait for them.
export const SettingsContext = createContext<Settings>(defaultSettings);
export const FormatContext = createContext<Format>(createFormat(defaultSettings));
export const StatusContext = createContext<Status | null>(null);

export const useSettings = (): Settings => use(SettingsContext);

/** Writes numbers, money and dates as the user's settings ask. */
export const useFormat = (): Format => use(FormatContext);

export function useStatus(): Status {
  const status = use(StatusContext);
  if (!status) throw new Error("useStatus was called outside the app's frame.");
  return status;
}
