// What a script can do without a window. Nothing here loads SQLite or SheetJS until it needs them.
export { answerModelRequests } from "../../planning/model-requests.ts";
export { useCsv } from "../../reports/csv.ts";
export { ask } from "./ask.ts";
export type { Console, InputFile, Inputs } from "./files.ts";
export { recommend, recommendationWorkbook, type Recommendation } from "./recommend.ts";
export { loadSource, type SourceRequest } from "./source.ts";
