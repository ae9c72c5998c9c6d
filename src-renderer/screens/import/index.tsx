import { useMemo, useRef, useState, type ReactNode } from "react";
import type { FileKind } from "../../../src-shared/model/reading.ts";
import { links } from "../../app/links.ts";
import { navigate } from "../../app/useRoute.ts";
import { clearNotices, notifyProblem, request } from "../../data/index.ts";
import { ImportContext, type Importer } from "../../data/useImport.ts";
import { Preview } from "../../print/Preview.tsx";
import { ImportDialog } from "./ImportDialog.tsx";
import { ImportSession } from "./session.ts";

/** Lets any screen start an import, and shows its dialog. */
export function ImportProvider({ children }: { children: ReactNode }) {
  const [open, setOpen] = useState<{ session: ImportSession; number: number } | null>(null);
  const [printing, setPrinting] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const pickedKind = useRef<FileKind>(undefined);
  const opener = useRef<Element>(null);

  const importer = useMemo<Importer>(
    () => ({
      pickFiles: (kind) => {
        pickedKind.current = kind;
        picker.current?.click();
      },
      importFiles: (files, kind) => {
        if (files.length === 0) return;
        if (open?.session.state.working === "storing") {
          notifyProblem("Add more files when this import is stored.", "An import is under way");
          return;
        }
        let session = open?.session;
        if (!session || session.state.stored) {
          clearNotices();
          session?.close();
          session = new ImportSession(request);
          if (!open) opener.current = document.activeElement;
          setOpen({ session, number: (open?.number ?? 0) + 1 });
        }
        void session.addFiles(files, kind);
      },
    }),
    [open],
  );

  function close() {
    open?.session.close();
    setOpen(null);
    requestAnimationFrame(() => opener.current instanceof HTMLElement && opener.current.focus());
  }

  return (
    <ImportContext value={importer}>
      {children}
      {/* No filter by extension: a file is told by its content, and hospital systems name theirs oddly. */}
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        aria-label="Files to import"
        onChange={({ currentTarget }) => {
          importer.importFiles(Array.from(currentTarget.files ?? []), pickedKind.current);
          pickedKind.current = undefined;
          currentTarget.value = "";
        }}
      />
      {open && (
        <ImportDialog
          key={open.number}
          session={open.session}
          onClose={close}
          onPrint={() => {
            close();
            navigate(links.to("recommendations"));
            setPrinting(true);
          }}
        />
      )}
      {printing && <Preview reports={[{ kind: "capital-request" }]} onClose={() => setPrinting(false)} />}
    </ImportContext>
  );
}
