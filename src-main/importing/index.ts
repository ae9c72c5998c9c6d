// A file's way through here: bytes become cells (cells/), one pass describes them (profile/), the only step that guesses
// makes a recipe (propose/), the recipe turns cells into records (apply/), and those are checked (check/). The steps share
// the words that they know (vocabulary/) and the reading of a single cell (values/).

export { openFile, type OpenedFile } from "./cells/open-file.ts";
export { suggestMerges } from "./merge-suggestions.ts";
export { readFile, type ReadContext, type Reading } from "./read-file.ts";
export { noticesOf, questionsOf, requireClean } from "./verdict.ts";
