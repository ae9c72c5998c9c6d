import type { ColumnChoice, FilePreview, LogShape, ReadOptions } from "../../src-shared/model/reading.ts";
import type { CardLine, SetTypeChange } from "../../src-shared/model/set-type.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import type { Ledger } from "./table/ledger.ts";
import type { Table } from "./table/table.ts";

/** What the reader of each kind of file hands back. */
export interface Outcome {
  /** The tables that were read. The preview shows the columns of the first. */
  tables: Table[];
  shape: LogShape;
  columns: ColumnChoice[];
  ledger: Ledger;
  log?: UseLog;
  setTypes?: SetTypeChange[];
  cards?: CardLine[];
  usesCards?: boolean;
  proceduresWithoutCard?: FilePreview["proceduresWithoutCard"];
  /** Only where the file or the user settled it. */
  dateOrder?: ReadOptions["dateOrder"];
}
