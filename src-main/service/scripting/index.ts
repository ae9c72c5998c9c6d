// What a script can do without a window. Nothing here loads SQLite or SheetJS until it needs them.
export { answerModelRequests } from "../../planning/model-requests.ts";
export { recordsCsv, useCsv } from "../../reports/csv.ts";
export { ask } from "./ask.ts";
export { recipeOf, type Console, type InputFile, type Inputs } from "./files.ts";
export { recommend, recommendationWorkbook, type Recommendation } from "./recommend.ts";
export { loadSource, type SourceRequest } from "./source.ts";
