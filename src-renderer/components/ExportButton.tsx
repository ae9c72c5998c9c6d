import { Button, type ButtonProps } from "@mantine/core";
import { IconFileSpreadsheet } from "@tabler/icons-react";
import type { Input } from "../../src-shared/contract/calls.ts";
import { useMenuCommand } from "../app/menu.ts";
import { useDownload } from "../data/index.ts";
import { Floating, Working } from "./Loaded.tsx";

/** Saves a workbook. Unless it is a blank template, the menu's Export does the same while the button is on screen. */
export function ExportButton({ request, children, ...look }: ButtonProps & { request: Input<"export.workbook"> }) {
  const { run, busy, progress, cancel } = useDownload("export.workbook");
  const save = () => void run(request);
  useMenuCommand("export", save, request.kind !== "template" && !look.disabled);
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
