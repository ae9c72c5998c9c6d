import { useEffect, useEffectEvent } from "react";
import type { MenuCommand } from "../../src-shared/contract/bridge.ts";
import { bridge } from "../bridge/index.ts";
import { notifyDone, useDownload, useImport, useWorkspace } from "../data/index.ts";
import { links } from "./links.ts";
import { claimOn } from "./menu.ts";
import { navigate } from "./useRoute.ts";

/** Carries out the desktop menu's commands, unless the screen has claimed them. */
export function useMenu(): void {
  const { pickFiles } = useImport();
  const workspace = useWorkspace();
  const workbook = useDownload("export.workbook");
  const backup = useDownload("backups.export");

  const carryOut = useEffectEvent((command: MenuCommand) => {
    const defaults: Partial<Record<MenuCommand, () => unknown>> = {
      import: () => pickFiles(),
      export: () => workbook.run({ kind: "plan" }),
      print: () => {
        navigate(links.to("overview"));
        notifyDone("That screen has no printed report. The plan's reports are here, under Print.");
      },
      backup: () => backup.run({}),
      restore: () => navigate(links.to("settings", { tab: "backups" })),
      sample: () => workspace.open("sample"),
      about: () => navigate(links.to("help", { topic: "about" })),
    };
    const handle = claimOn(command) ?? defaults[command];
    if (handle) handle();
    else navigate(command.replace("go:", "#/"));
  });

  useEffect(() => bridge.subscribe((event) => event.type === "menu" && carryOut(event.command)), []);
}
