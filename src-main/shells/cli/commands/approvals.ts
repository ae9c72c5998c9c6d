import type { Command } from "commander";
import { createFormat, type Format } from "../../../../src-shared/format.ts";
import type { Approval, ApprovedPlan } from "../../../../src-shared/model/decisions.ts";
import { Refusal } from "../../../../src-shared/refusal.ts";
import { costNow, toBuyNow } from "../../../../src-shared/to-buy.ts";
import { contradictionNotice } from "../../../../src-shared/wording/contradiction.ts";
import { approvalScope, approvalSentence } from "../../../../src-shared/wording/review.ts";
import { dataFolder } from "../../data-folder.ts";
import { writeOutput } from "../../write-file.ts";
import { withFileOptions } from "../file-options.ts";
import { sourceRequest, withOutputOptions, withPlanOptions, type Flags } from "../options.ts";
import { maybe, paragraphs, table } from "../table.ts";
import { notice, print, printJson, terminal } from "../terminal.ts";
import { day, number } from "../values.ts";
import { withCalls } from "./stored-calls.ts";

function planText({ approval, plan, names }: ApprovedPlan, format: Format): string {
  const approved = new Set(names);
  return paragraphs(
    approvalSentence(approval, format),
    table(
      plan.sets.filter(({ name }) => approved.has(name)),
      [
        ["Set type", (set) => set.name, "text"],
        ["Buy", (set) => maybe(toBuyNow(set) || null, format.whole)],
        ["Cost", (set) => maybe(costNow(set) || null, format.money)],
        ["Owned", (set) => maybe(set.owned, format.whole)],
        ["To own", (set) => format.whole(set.recommended)],
        ["Promised", (set) => (set.usesPerYear > 0 ? format.service(set.fillRate, set.target) : "")],
      ],
    ),
    `Planned from the use of ${format.period(approval.period)}.`,
  );
}

const listText = (approvals: readonly Approval[], format: Format) =>
  approvals.length === 0
    ? "No plan has been approved. Approve today's with `trayplan approve`."
    : table(approvals, [
        ["Approval", ({ id }) => String(id)],
        ["Date", ({ date }) => format.date(date), "text"],
        ["What", (each) => approvalScope(each, format) + (each.withdrawn ? " (withdrawn)" : ""), "text"],
        ["To buy", ({ toBuy }) => format.whole(toBuy)],
        ["Note", ({ note }) => note, "text"],
      ]);

const collect = (name: string, earlier: string[] = []) => [...earlier, name];

function addApprove(program: Command): void {
  const command = program
    .command("approve")
    .description("store today's plan as approved")
    .option("--only <set>", "approve this line only; repeat for more", collect)
    .option("--changes", "approve the review's new numbers, and leave the rest as approved")
    .option("--date <date>", "when it was approved (today)", day)
    .option("--note <text>", "who approved it, or why");
  withFileOptions(withPlanOptions(withOutputOptions(command)))
    .argument("[file...]", "usage logs; with none, the stored data")
    .action(async (paths: string[]) => {
      const flags = command.optsWithGlobals<Flags>();
      const { only, date, note, changes } = command.opts<{
        only?: string[];
        date?: string;
        note?: string;
        changes?: boolean;
      }>();
      const request = sourceRequest(paths, flags);
      const { approve } = await import("../../../service/scripting/decisions.ts");
      const approvals = await approve(request, { names: only, date, note, changes }, terminal);
      await withCalls(program, async (call) => {
        const [{ id }] = approvals;
        const { plan } = await call("approvals.open", { id });
        const format = createFormat(plan.settings);
        if (plan.contradiction) notice(contradictionNotice(plan.contradiction, format));
        if (flags.json) printJson({ approvals });
        else print(approvals.map((each) => `Approval ${each.id}. ${approvalSentence(each, format)}`).join("\n"));
        if (flags.xlsx === undefined) return;
        const inputs = [...paths, flags.sets, flags.cards].filter((path) => path !== undefined);
        const { bytes } = await call("export.workbook", { kind: "approved-plan", id });
        writeOutput(flags.xlsx, bytes, { inputs, dataDir: request.dataDir() });
        notice(`Wrote ${flags.xlsx}.`);
      });
    });
}

export function addApprovals(program: Command): void {
  addApprove(program);

  const listing = program
    .command("approvals")
    .description("list the approvals, or show one plan as it was approved")
    .argument("[approval]", "its number in the list", number);
  withOutputOptions(listing).action((id: number | undefined) =>
    withCalls(program, async (call, format) => {
      const { json, xlsx, data } = listing.optsWithGlobals<Flags>();
      if (id === undefined) {
        if (xlsx !== undefined) listing.error("error: name the approval to write");
        const approvals = await call("approvals.list", {});
        if (json) printJson({ approvals });
        else print(listText(approvals, format));
        return;
      }
      const approved = await call("approvals.open", { id });
      if (xlsx !== undefined) {
        const { bytes } = await call("export.workbook", { kind: "approved-plan", id });
        writeOutput(xlsx, bytes, { dataDir: dataFolder(data) });
        notice(`Wrote ${xlsx}.`);
      }
      if (json) printJson(approved);
      else print(planText(approved, createFormat(approved.plan.settings)));
    }),
  );

  program
    .command("withdraw")
    .description("withdraw an approval; its orders stay")
    .argument("[approval]", "its number; the latest in force by default", number)
    .option("--undo", "put a withdrawn approval back in force")
    .action((given: number | undefined, { undo = false }: { undo?: boolean }) =>
      withCalls(program, async (call) => {
        const id = given ?? (await call("approvals.list", {})).find(({ withdrawn }) => withdrawn === undo)?.id;
        if (id === undefined) throw new Refusal(undo ? "No approval is withdrawn." : "No approval is in force.");
        await call(undo ? "approvals.reinstate" : "approvals.withdraw", { id });
        print(`${undo ? "Reinstated" : "Withdrew"} approval ${id}.`);
      }),
    );
}
