import { Button, type ButtonProps } from "@mantine/core";
import { useFocusReturn, useWindowEvent } from "@mantine/hooks";
import { IconPrinter } from "@tabler/icons-react";
import { useState } from "react";
import { claimOn, useMenuCommand } from "../app/menu.ts";
import { Preview } from "./Preview.tsx";
import type { ReportRequest } from "./requests.ts";

export type { ReportRequest };

/** Ctrl+P does what the menu's Print does. A browser left to itself would print the screen. */
function printOnShortcut(event: KeyboardEvent) {
  const pressed = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && event.code === "KeyP";
  const print = claimOn("print");
  if (!pressed || !print || event.defaultPrevented) return;
  event.preventDefault();
  print();
}

interface ReportButtonProps extends ButtonProps {
  reports: ReportRequest[];
  /** Not the screen's main report, so the menu leaves it alone. */
  secondary?: boolean;
}

/** Opens the preview of one or more printed reports, as do the menu's Print and Ctrl+P while it is on screen. */
export function ReportButton({ reports, secondary, children, ...look }: ReportButtonProps) {
  // The preview keeps the reports that it was opened with, whatever the screen under it does meanwhile.
  const [shown, setShown] = useState<ReportRequest[] | null>(null);
  const disabled = reports.length === 0 || look.disabled;
  useMenuCommand("print", () => setShown(reports), !disabled && !shown && !secondary);
  useWindowEvent("keydown", printOnShortcut);
  useFocusReturn({ opened: shown !== null });

  return (
    <>
      <Button
        variant="default"
        leftSection={<IconPrinter size={16} />}
        aria-haspopup="dialog"
        {...look}
        disabled={disabled}
        onClick={() => setShown(reports)}
      >
        {children ?? "Print"}
      </Button>
      {shown && <Preview reports={shown} onClose={() => setShown(null)} />}
    </>
  );
}
