import { expect, onTestFinished } from "vitest";
import { createService } from "../../src-main/service/index.ts";
import { unwatched } from "../../src-shared/task.ts";
import { scratchFolder } from "../support/files.js";

export const csv = (...lines) => Buffer.from(lines.join("\n"));
export const log = (...rows) => csv("Date,Set,Quantity", ...rows);

/** A real service on a real folder, closed when the test ends. */
export function openApp(dataDir = scratchFolder(), options = {}) {
  const events = [];
  const service = createService({ dataDir, version: "1.2.3", emit: (event) => events.push(event), ...options });
  onTestFinished(() => service.close());

  const reply = (name, input = {}, task = unwatched) => service.call(name, input, task);
  const call = async (name, input) => {
    const { ok, value, error } = await reply(name, input);
    if (!ok) throw new Error(`${name}: ${error.message}`);
    return value;
  };
  /** From file names to their bytes, or to `[bytes, options]`. */
  const hold = async (files) => {
    const held = [];
    for (const [name, content] of Object.entries(files)) {
      const [bytes, options = {}] = Array.isArray(content) ? content : [content];
      held.push({ ...(await call("imports.open", { name, bytes })), options });
    }
    return held;
  };

  return {
    dataDir,
    events,
    reply,
    call,
    hold,
    close: () => service.close(),
    store: async (files, more) => call("imports.commit", { files: await hold(files), ...more }),
    /** The message of a call that must be refused. */
    async refusal(name, input) {
      const { error } = await reply(name, input);
      expect(error?.kind, error?.message).toBe("refused");
      return error.message;
    },
    use: async () =>
      (await call("use.list")).rows.map(({ date, set, quantity }) => `${date},${set},${quantity}`).sort(),
    setType: async (name) => (await call("setTypes.list")).find((setType) => setType.name === name),
    names: async () => (await call("setTypes.list")).map(({ name }) => name),
    history: async () => (await call("history.list")).map(({ summary }) => summary),
    save: (...changes) => call("setTypes.save", { changes }),
    enter: (date, set, quantity) => call("use.save", { rows: [{ date, set, quantity }] }),
  };
}
