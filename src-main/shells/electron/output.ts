import { app, dialog, type BrowserWindow } from "electron";
import { dirname, extname, join } from "node:path";
import type { Bridge, Saved } from "../../../src-shared/contract/bridge.ts";
import { failed } from "../../../src-shared/contract/wire.ts";
import { writeOutput } from "../write-file.ts";

const fileKinds: Record<string, string | undefined> = { xlsx: "Excel workbook", pdf: "PDF document", csv: "CSV file" };

/** The page suggests a name, never a place. A name may come from a set type's, which can hold any character. */
const plainFileName = (name: string) => name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "-").replace(/^[. ]+/, "") || "trayplan";

/** Saving and printing, through the system's own dialogs. */
export function windowOutput(window: BrowserWindow, dataDir: string): Pick<Bridge, "saveFile" | "savePdf" | "print"> {
  let lastFolder: string | null = null;

  function startingFolder(): string {
    try {
      return lastFolder ?? app.getPath("documents");
    } catch {
      // Documents may be redirected to a drive that is not connected.
      return app.getPath("home");
    }
  }

  async function save(suggested: string, bytes: Uint8Array): Promise<Saved> {
    const name = plainFileName(suggested);
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(startingFolder(), name),
      filters: extension ? [{ name: fileKinds[extension] ?? "trayplan file", extensions: [extension] }] : [],
      properties: ["createDirectory", "showOverwriteConfirmation"],
    });
    if (canceled) return { ok: true, value: { saved: false, place: null } };
    writeOutput(filePath, bytes, { dataDir });
    lastFolder = dirname(filePath);
    return { ok: true, value: { saved: true, place: filePath } };
  }

  return {
    saveFile: ({ name, bytes }) => save(name, bytes),

    async savePdf(name, paper) {
      // The page's own @page rules give the size, the margins and the page numbers. `paper` is for a page with none.
      const pdf = await window.webContents.printToPDF({
        pageSize: paper,
        preferCSSPageSize: true,
        printBackground: true,
        generateTaggedPDF: true,
        generateDocumentOutline: true,
      });
      return save(/\.pdf$/i.test(name) ? name : `${name}.pdf`, pdf);
    },

    print: (paper) =>
      new Promise((resolve) => {
        window.webContents.print({ pageSize: paper, printBackground: true }, (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve({ ok: true, value: null });
          else resolve(failed(`Nothing was printed (${reason}). Check the printer, or save a PDF instead.`));
        });
      }),
  };
}
