// A file's way through here: bytes become cells (cells/), a table is found among the cells (table/), and its values
// (values/) are read as daily use (log/) or as set types or preference cards (lists/).

export { openFile, type OpenedFile } from "./cells/open-file.ts";
export { suggestMerges } from "./merge-suggestions.ts";
export { readFile, type ReadContext, type Reading } from "./read-file.ts";
export { noticesOf, requireClean } from "./verdict.ts";
