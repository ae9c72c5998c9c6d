// What several files come to together, by the same rules whether they are stored or only planned from.
export { combineLogs } from "../store/logs.ts";
