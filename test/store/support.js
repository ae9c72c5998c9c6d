import { onTestFinished } from "vitest";
import { OwnData } from "../../src-main/store/database/own-data.ts";
import { scratchFolder } from "../support/files.js";

export async function openData(folder = scratchFolder(), migrations = undefined) {
  const own = new OwnData(folder, migrations);
  onTestFinished(() => own.close());
  await own.open();
  return own;
}
