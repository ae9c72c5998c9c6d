import type { Command } from "commander";
import type { Input } from "../../../src-shared/contract/calls.ts";
import { createFormat, type Format } from "../../../src-shared/format.ts";
import { contradictionNotice } from "../../../src-shared/wording/contradiction.ts";
import type { Readable } from "../../service/handler.ts";
import { ask, loadSource } from "../../service/scripting/index.ts";
import { writeOutput } from "../write-file.ts";
import { withFileOptions } from "./file-options.ts";
import { sourceRequest, withOutputOptions, withPlanOptions, type Flags } from "./options.ts";
import { notice, print, printJson, task, terminal } from "./terminal.ts";
import { idleFlagNotices } from "./turnaround-flags.ts";

/** One result, in each form that it can be asked for. */
export interface Answer {
  json: () => unknown;
  text: (format: Format) => string;
  workbook: () => Promise<Uint8Array>;
  notices?: readonly string[];
}

export const workbookOf = (source: Readable, request: Input<"export.workbook">) => async () =>
  (await ask(source, "export.workbook", request, task)).bytes;

/** Completes a command that plans from files or from the store, and prints text or JSON or writes a workbook. */
export function analysis(command: Command, answer: (source: Readable) => Promise<Answer>): void {
  withFileOptions(withPlanOptions(withOutputOptions(command)))
    .argument("[file...]", "usage logs; with none, the stored data")
    .action(async (paths: string[]) => {
      const flags = command.optsWithGlobals<Flags>();
      const request = sourceRequest(paths, flags);
      const source = await loadSource(request, terminal);
      const { json, text, workbook, notices = [] } = await answer(source);
      const format = createFormat(source.hospital().settings);
      const contradiction = await ask(source, "plan.contradiction", {}, task);
      if (contradiction) notice(contradictionNotice(contradiction, format));
      [...idleFlagNotices(flags, source.hospital()), ...notices].forEach((line) => notice(line));
      if (flags.xlsx !== undefined) {
        const inputs = [...paths, flags.sets, flags.cards, flags.bookings, flags.changes].filter(
          (path) => path !== undefined,
        );
        writeOutput(flags.xlsx, await workbook(), {
          inputs,
          dataDir: paths.length === 0 ? request.dataDir() : undefined,
        });
        notice(`Wrote ${flags.xlsx}.`);
      }
      if (flags.json) printJson(json());
      else print(text(format));
    });
}
