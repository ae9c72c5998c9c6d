import type { FileKind } from "../../../src-shared/model/reading.ts";
import { importCards, latestCards, readCards } from "../cards.ts";
import type { Sql } from "../sql.ts";
import type { Written } from "./effect.ts";
import { incomingOf, type Incoming } from "./incoming.ts";
import { writeNamed } from "./replace-named.ts";
import { writePeriods } from "./replace-period.ts";
import { ImportRun, type FileContent, type ImportOptions } from "./run.ts";
import { writeSetsFiles } from "./sets-files.ts";

const books = [
  { kind: "log", book: "use", unit: "use" },
  { kind: "bookings", book: "bookings", unit: "booked use" },
] as const;

export type WrittenBook = (typeof books)[number] & { contents: FileContent[]; files: Incoming[]; written: Written };

/** The one way in which files are laid over data, whether that is the user's store or a copy in memory for one run. */
export function writeFiles(sql: Sql, files: readonly FileContent[], options: ImportOptions) {
  const run = new ImportRun(sql, files, options);
  const ofKind = (kind: FileKind) => files.filter((file) => file.kind === kind);

  // A sets file has the best spelling of a name, so it adds its set types first, and a log has the next best.
  const described = new Set(
    ofKind("sets").flatMap(({ setTypes }) => setTypes.map(({ name }) => run.currentName(name))),
  );
  for (const { log } of files) for (const { name } of log) run.idOf(name);
  const cardLines = latestCards(ofKind("cards").map((file) => file.cards));
  const cardCount = ofKind("cards").length > 0 ? importCards(sql, run.id, cardLines, run.idOf) : null;
  if (ofKind("sets").length > 0) writeSetsFiles(run, ofKind("sets"));

  const write = options.replace === "period" && !options.add ? writePeriods : writeNamed;
  const written = books.flatMap((each): WrittenBook[] => {
    const contents = ofKind(each.kind);
    if (contents.length === 0) return [];
    const cards = readCards(sql);
    const incoming = contents.map((content) => incomingOf(content, cards, options.keepCases ?? false));
    return [{ ...each, contents, files: incoming, written: write(run, each.book, incoming) }];
  });
  run.finish();
  return { run, written, setTypeCount: ofKind("sets").length > 0 ? described.size : null, cardCount };
}
