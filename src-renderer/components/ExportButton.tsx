import { Button, type ButtonProps } from "@mantine/core";
import { IconFileSpreadsheet } from "@tabler/icons-react";
import type { Input } from "../../src-shared/contract/calls.ts";
import { useMenuCommand } from "../app/menu.ts";
import { useDownload } from "../data/index.ts";
import { Floating, Working } from "./Loaded.tsx";

interface ExportButtonProps extends ButtonProps {
  request: Input<"export.workbook">;
  /** Not the screen's main export. A blank template never is. */
  secondary?: boolean;
}

/** Saves a workbook. While a screen's main export is on screen, the menu's Export does the same. */
export function ExportButton({ request, secondary, children, ...look }: ExportButtonProps) {
  const { run, busy, progress, cancel } = useDownload("export.workbook");
  const save = () => void run(request);
  useMenuCommand("export", save, !secondary && request.kind !== "template" && !look.disabled);
  return (
    <>
      <Button variant="default" leftSection={<IconFileSpreadsheet size={16} />} loading={busy} onClick={save} {...look}>
        {children ?? "Export"}
      </Button>
      {busy && (
        <Floating>
          <Working label="Making the workbook" progress={progress} onCancel={cancel} />
        </Floating>
      )}
    </>
  );
}
