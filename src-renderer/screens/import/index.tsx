import type { ReactNode } from "react";
import type { FileKind } from "../../../src-shared/model/reading.ts";

export interface Importer {
  pickFiles: (kind?: FileKind) => void;
  importFiles: (files: File[], kind?: FileKind) => void;
}

export const ImportProvider = ({ children }: { children: ReactNode }) => children;

export const useImport = (): Importer => ({ pickFiles: () => undefined, importFiles: () => undefined });
