import { Button, Text } from "@mantine/core";
import { IconUpload } from "@tabler/icons-react";
import type { Screen } from "../../src-shared/contract/bridge.ts";
import { useImport, useSettings } from "../data/index.ts";
import classes from "./Frame.module.css";
import { links } from "./links.ts";
import { screenTable } from "./screens.ts";

const groups: Screen[][] = [
  ["overview", "recommendations"],
  ["scenarios", "budget", "schedule", "backtest"],
  ["data", "settings", "help"],
];

/** It stands apart so that a change of settings does not draw the links again. */
const SiteName = () => useSettings().siteName || "Instrument set planning";

export function Navigation({ current }: { current: Screen }) {
  const { pickFiles } = useImport();
  return (
    <nav className={classes.navigation} aria-label="Screens">
      <div className={classes.brand}>
        <img src="./icon.svg" width={34} height={34} alt="" />
        <div>
          <Text size="lg" fw={680} lh={1.2}>
            trayplan
          </Text>
          <Text size="xs" c="dimmed" lineClamp={2}>
            <SiteName />
          </Text>
        </div>
      </div>
      {groups.map((group) => (
        <ul key={group[0]}>
          {group.map((screen) => {
            const { label, icon: Icon } = screenTable[screen];
            return (
              <li key={screen}>
                <a href={links.to(screen)} aria-current={screen === current ? "page" : undefined}>
                  <Icon size={18} stroke={1.7} aria-hidden />
                  {label}
                </a>
              </li>
            );
          })}
        </ul>
      ))}
      <Button mt="auto" variant="default" leftSection={<IconUpload size={16} />} onClick={() => pickFiles()}>
        Import files
      </Button>
    </nav>
  );
}
