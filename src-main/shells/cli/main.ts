import { Command, CommanderError } from "commander";
import { failureOf } from "../../service/failure.ts";
import { answerModelRequests } from "../../service/scripting/index.ts";
import { version } from "../version.ts";
import { addApprovals } from "./commands/approvals.ts";
import { addBudget } from "./commands/budget.ts";
import { addComparisons } from "./commands/comparisons.ts";
import { addData } from "./commands/data.ts";
import { addEvidence } from "./commands/evidence.ts";
import { addOrders } from "./commands/orders.ts";
import { addRead } from "./commands/read.ts";
import { addRecommend } from "./commands/recommend.ts";
import { addReview } from "./commands/review.ts";
import { addSchedule } from "./commands/schedule.ts";
import { readJson } from "./read-file.ts";
import { notice, printJson } from "./terminal.ts";

const INPUT_REFUSED = 1;
const WRONG_USAGE = 2;

const program = new Command("trayplan")
  .description(
    "Tells a sterile processing department how many of each instrument set to own.\nWith no command, opens the app.",
  )
  .version(version)
  .option("--data <dir>", "the folder of the stored data")
  .option("--browser", "open the app in a browser, not in its own window")
  .option("--no-open", "print the browser's address without opening it")
  .showHelpAfterError("(add --help to see the usage)")
  .helpCommand(true)
  .exitOverride();

addRecommend(program);
addBudget(program);
addEvidence(program);
addComparisons(program);
addSchedule(program);
addApprovals(program);
addOrders(program);
addReview(program);
addRead(program);
addData(program);
program
  .command("model")
  .description("answer a JSON array of requests to the inventory model")
  .argument("<file>", "the requests; - for standard input")
  .action((path: string) => printJson(answerModelRequests(readJson(path))));

// Set after the commands are added, as they would inherit it.
program.allowExcessArguments().action(async () => {
  if (program.args.length > 0) program.error(`error: unknown command '${program.args[0]}'`);
  const { data, browser = false, open } = program.opts<{ data?: string; browser?: boolean; open: boolean }>();
  const { openApp } = await import("../open-app.ts");
  await openApp({ dataDir: data, browser, open });
});

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no failure.
  if (error.code === "EPIPE") process.exit();
  notice(failureOf(error).message);
  process.exit(INPUT_REFUSED);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else {
    notice(failureOf(error).message);
    process.exitCode = INPUT_REFUSED;
  }
});
