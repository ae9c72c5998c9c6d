import type { Command } from "commander";
import { today } from "../../../../src-shared/days.ts";
import { createFormat, type Format } from "../../../../src-shared/format.ts";
import type { Review } from "../../../../src-shared/model/review.ts";
import { Refusal } from "../../../../src-shared/refusal.ts";
import { contradictionNotice } from "../../../../src-shared/wording/contradiction.ts";
import {
  changedLines,
  howToApprove,
  reasonsText,
  reviewSentences,
  staleSentence,
  stepText,
} from "../../../../src-shared/wording/review.ts";
import { ask } from "../../../service/scripting/index.ts";
import { writeOutput } from "../../write-file.ts";
import { workbookOf } from "../analysis.ts";
import { withFileOptions } from "../file-options.ts";
import { sourceRequest, withOutputOptions, withPlanOptions, type Flags } from "../options.ts";
import { maybe, paragraphs, table } from "../table.ts";
import { notice, print, printJson, task, terminal } from "../terminal.ts";

function reviewText(review: Review, format: Format): string {
  const [headline, ...sentences] = reviewSentences(review, today(), format);
  const changed = changedLines(review);
  return paragraphs(
    headline,
    changed.length > 0 &&
      table(changed, [
        ["Set type", (line) => line.name, "text"],
        ["Step", (line) => stepText(line, format), "text"],
        ["Decided", (line) => maybe(line.decided, format.whole)],
        ["Needed", (line) => format.whole(line.needed)],
        ["Owned", (line) => maybe(line.owned, format.whole)],
        ["Why", (line) => reasonsText(line, format), "text"],
      ]),
    sentences.join("\n"),
  );
}

export function addReview(program: Command): void {
  const command = program
    .command("review")
    .description("hold later use against the approved plan; --xlsx writes the monthly report");
  withFileOptions(withPlanOptions(withOutputOptions(command)))
    .argument("[file...]", "usage logs; with none, the stored data")
    .action(async (paths: string[]) => {
      const flags = command.optsWithGlobals<Flags>();
      const request = sourceRequest(paths, flags);
      const { loadWithDecisions } = await import("../../../service/scripting/decisions.ts");
      const source = await loadWithDecisions(request, terminal);
      const assuming = request.overrides;
      const review = await ask(source, "review.get", { assuming }, task);
      if (!review) throw new Refusal(howToApprove);
      const format = createFormat(review.settings);
      const stale = assuming.to ? null : await ask(source, "review.stale", {}, task);
      if (review.contradiction) notice(contradictionNotice(review.contradiction, format));
      if (stale) notice(staleSentence(stale, format));
      review.notices.forEach((line) => notice(line));
      if (flags.xlsx !== undefined) {
        const inputs = [...paths, flags.sets, flags.cards].filter((path) => path !== undefined);
        const bytes = await workbookOf(source, { kind: "review", assuming })();
        writeOutput(flags.xlsx, bytes, { inputs, dataDir: request.dataDir() });
        notice(`Wrote ${flags.xlsx}.`);
      }
      const sets = review.sets.map((line) => ({
        ...line,
        step: stepText(line, format),
        reason: reasonsText(line, format),
      }));
      if (flags.json) printJson({ ...review, sets, stale });
      else print(reviewText(review, format));
    });
}
