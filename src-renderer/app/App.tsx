import { Box, MantineProvider } from "@mantine/core";
import { useColorScheme } from "@mantine/hooks";
import { Notifications } from "@mantine/notifications";
import { useEffect, useLayoutEffect, useMemo, useState } from "react";
import { serviceDecimals } from "../../src-shared/format.ts";
import { defaultSettings, type Settings } from "../../src-shared/model/settings.ts";
import { bridge } from "../bridge/index.ts";
import { Loaded } from "../components/index.ts";
import { refreshAll } from "../data/client.ts";
import { notifyProblem, useCall } from "../data/index.ts";
import { screenFormat } from "../data/screen-format.ts";
import { FormatContext, SettingsContext, StatusContext } from "../data/useSettings.ts";
import { ImportProvider } from "../screens/import/index.tsx";
import { cssVariables, theme } from "../theme/theme.ts";
import { ErrorBoundary } from "./ErrorBoundary.tsx";
import { Frame } from "./Frame.tsx";
import { TroubleScreen } from "./TroubleScreen.tsx";
import { useRegionalDefaults } from "./useRegionalDefaults.ts";

function followService() {
  return bridge.subscribe((event) => {
    if (event.type === "restarted") notifyProblem(event.message, "trayplan had to restart");
    if (event.type === "restarted" || event.type === "changed") void refreshAll();
  });
}

/** Every component is drawn again when Mantine's provider is, so only a change of theme may reach this one. */
export function App() {
  useEffect(followService, []);
  const [chosen, choose] = useState(defaultSettings.theme);
  const systemScheme = useColorScheme(undefined, { getInitialValueInEffect: false });
  return (
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      forceColorScheme={chosen === "auto" ? systemScheme : chosen}
    >
      {/* Dialogs and drawers have their main button on the right, and the frame has Import on the left. */}
      <Notifications position="bottom-center" limit={3} />
      <ErrorBoundary>
        <Workspace onTheme={choose} />
      </ErrorBoundary>
    </MantineProvider>
  );
}

const frame = (
  <ImportProvider>
    <Frame />
  </ImportProvider>
);

/** Loads what every screen needs, and then draws the frame. */
function Workspace({ onTheme }: { onTheme: (theme: Settings["theme"]) => void }) {
  const statusCall = useCall("app.status", {});
  const settingsCall = useCall("settings.get", {});
  const settings = settingsCall.data ?? defaultSettings;
  const status = statusCall.data;
  const { locale, currency, dateStyle } = settings;
  // A new format draws every figure again, so only a target that needs more decimals may make one.
  const aim = settings.objective === "cases" ? settings.caseTarget : settings.target;
  const target = serviceDecimals(aim) > 1 ? aim : undefined;
  const format = useMemo(
    () => screenFormat({ locale, currency, dateStyle, target }),
    [locale, currency, dateStyle, target],
  );
  useRegionalDefaults(status);
  useLayoutEffect(() => onTheme(settings.theme), [onTheme, settings.theme]);

  if (!status || !settingsCall.data) {
    return (
      <Box component="main" p="xl">
        <Loaded<unknown> call={status ? settingsCall : statusCall}>{() => null}</Loaded>
      </Box>
    );
  }
  return (
    <StatusContext value={status}>
      <SettingsContext value={settings}>
        <FormatContext value={format}>
          {status.trouble && status.workspace === "own" ? <TroubleScreen trouble={status.trouble} /> : frame}
        </FormatContext>
      </SettingsContext>
    </StatusContext>
  );
}
