import { Refusal } from "../../../src-shared/refusal.ts";
import type { Reading } from "../../importing/index.ts";
import { storeImport, type FileContent } from "../../store/importing.ts";
import { undoImport } from "../../store/imports.ts";
import { rememberMapping } from "../../store/mappings.ts";
import type { Context } from "../context.ts";
import { failureOf } from "../failure.ts";
import type { Handlers } from "../handler.ts";
import { readBatch } from "../read-batch.ts";

const contentOf = ({ preview, log, setTypes, cards }: Reading): FileContent => ({
  file: preview.file,
  kind: preview.kind,
  log,
  setTypes,
  cards,
});

/** The import is already stored, so a backup that fails is a notice and not a failure. */
async function backUpAfterImport(context: Context): Promise<string[]> {
  try {
    await context.own.backUp("automatic");
    return [];
  } catch (error) {
    const trouble = await context.diagnose(error);
    if (trouble) throw new Refusal(trouble.message);
    const cause = failureOf(error).message.replace(" Nothing was changed.", "");
    return [`The import is stored, but the automatic backup after it failed. ${cause}`];
  }
}

// Files hold real data, so they go to the user's own database and never to the sample's.
export const importHandlers: Handlers<"imports"> = {
  "imports.open": async ({ name, bytes }, context, task) => {
    const fileId = await context.files.open(name, bytes, task);
    await context.openWorkspace("own");
    return { fileId };
  },

  "imports.preview": async ({ files, add }, context, task) => {
    await context.own.open();
    const readings = await readBatch(files, context, task);
    const unsettled = { files: readings.map(({ preview }) => preview), effect: null, conflict: null };
    if (unsettled.files.some(({ questions }) => questions.length > 0)) return unsettled;
    const { store } = context.own;
    try {
      const { id, summary, ...effect } = store.rehearse((sql) => storeImport(sql, readings.map(contentOf), add));
      return { ...unsettled, effect };
    } catch (error) {
      if (error instanceof Refusal) return { ...unsettled, conflict: error.message };
      throw error;
    }
  },

  "imports.commit": async ({ files, add, skipBadRows }, context, task) => {
    const { noticesOf, requireClean } = await import("../../importing/index.ts");
    await context.openWorkspace("own");
    const readings = await readBatch(files, context, task);
    for (const { preview } of readings) requireClean(preview, { skipBadRows });

    task.report({ label: "Storing", done: 0, total: 0 });
    // A double click may have stored the same files while these were read.
    for (const { fileId } of files) context.files.requireOpen(fileId);
    const stored = context.own.store.transact((sql) => {
      const result = storeImport(sql, readings.map(contentOf), add);
      for (const { layout, confirmed } of readings) rememberMapping(sql, result.id, layout, confirmed);
      task.check();
      return result;
    });
    for (const { fileId } of files) context.files.discard(fileId);

    const ofFiles = readings.flatMap(({ preview }) => noticesOf(preview));
    return { ...stored, notices: [...ofFiles, ...stored.notices, ...(await backUpAfterImport(context))] };
  },

  "imports.discard": ({ fileIds }, { files }) => {
    for (const id of fileIds) files.discard(id);
    return null;
  },
  "imports.list": (_, { store }) => store.imports(),
  "imports.undo": ({ id }, { store }) => store.change((sql) => undoImport(sql, id)),
};
