import { parseArgs } from "node:util";
import { openApp } from "../open-app.ts";

const { values } = parseArgs({
  options: { browser: { type: "boolean" }, "no-open": { type: "boolean" }, data: { type: "string" } },
});
void openApp({ dataDir: values.data, browser: values.browser ?? false, open: !values["no-open"] });
