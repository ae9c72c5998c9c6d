import { useWindowEvent } from "@mantine/hooks";
import { IconUpload } from "@tabler/icons-react";
import { useState } from "react";
import { EmptyState } from "../components/index.ts";
import { useImport } from "../data/index.ts";
import classes from "./Frame.module.css";

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;

/** Files dropped anywhere on the window are imported. */
export function DropTarget() {
  const { importFiles } = useImport();
  // Each element under the pointer is entered before the last one is left, so only a count tells when the drag is out.
  const [depth, setDepth] = useState(0);

  useWindowEvent("dragenter", (event) => carriesFiles(event) && setDepth((entered) => entered + 1));
  useWindowEvent("dragleave", (event) => carriesFiles(event) && setDepth((entered) => Math.max(0, entered - 1)));
  useWindowEvent("dragover", (event) => carriesFiles(event) && event.preventDefault());
  useWindowEvent("drop", (event) => {
    setDepth(0);
    if (event.defaultPrevented || !carriesFiles(event)) return;
    event.preventDefault();
    const files = Array.from(event.dataTransfer?.files ?? []);
    if (files.length > 0) importFiles(files);
  });

  if (depth === 0) return null;
  return (
    <div className={classes.drop}>
      <EmptyState icon={IconUpload} title="Drop to import">
        You will see how each file is read before anything is stored.
      </EmptyState>
    </div>
  );
}
