import { createContext, use } from "react";
import type { FileKind } from "../../src-shared/model/reading.ts";

/** Without a kind, each file's is worked out from its content. */
export interface Importer {
  pickFiles: (kind?: FileKind) => void;
  importFiles: (files: File[], kind?: FileKind) => void;
}

export const ImportContext = createContext<Importer | null>(null);

export function useImport(): Importer {
  const importer = use(ImportContext);
  if (!importer) throw new Error("useImport was called outside an ImportProvider.");
  return importer;
}
