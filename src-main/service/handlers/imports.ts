import { Refusal } from "../../../src-shared/refusal.ts";
import { storeImport } from "../../store/imports/import-files.ts";
import { undoImport } from "../../store/imports/undo.ts";
import { rememberMapping } from "../../store/mappings.ts";
import { chooseKeepCases, readKeepCases } from "../../store/settings.ts";
import { hasDetail } from "../../store/use/kept.ts";
import type { Context } from "../context.ts";
import { failureOf } from "../failure.ts";
import { contentOf } from "../file-content.ts";
import type { Handlers } from "../handler.ts";
import { readBatch } from "../read-batch.ts";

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

// Files hold real data, so they go to the user's own database and never to a sample's. A sample stays open until
// they are stored, so that an import that is cancelled leaves the user where they were.
export const importHandlers: Handlers<"imports"> = {
  "imports.open": async ({ name, bytes }, { files }, task) => ({ fileId: await files.open(name, bytes, task) }),

  "imports.preview": async ({ files, ...options }, context, task) => {
    await context.own.open();
    const readings = await readBatch(files, context, task);
    const { store } = context.own;
    const unsettled = {
      files: readings.map(({ preview }) => preview),
      effect: null,
      conflict: null,
      keepsCases: store.read(readKeepCases),
      storedSetTypes: store.hospital().setTypes.length,
    };
    if (unsettled.files.some(({ questions }) => questions.length > 0)) return unsettled;
    try {
      const { id, summary, ...effect } = store.rehearse((sql) => storeImport(sql, readings.map(contentOf), options));
      return { ...unsettled, effect };
    } catch (error) {
      if (error instanceof Refusal) return { ...unsettled, conflict: error.message };
      throw error;
    }
  },

  "imports.commit": async ({ files, skipBadRows, strict, ...options }, context, task) => {
    const { noticesOf, requireClean } = await import("../../importing/index.ts");
    await context.own.open();
    const readings = await readBatch(files, context, task);
    for (const { preview } of readings) requireClean(preview, { skipBadRows, strict });

    task.report({ label: "Storing", done: 0, total: 0 });
    // A double click may have stored the same files while these were read.
    for (const { fileId } of files) context.files.requireOpen(fileId);
    const stored = context.own.store.transact((sql) => {
      const result = storeImport(sql, readings.map(contentOf), options);
      const { keepCases } = options;
      if (keepCases !== undefined && readings.some(({ records, cycles }) => hasDetail(records, cycles)))
        chooseKeepCases(sql, keepCases);
      for (const { layout, confirmed } of readings) rememberMapping(sql, result.id, layout, confirmed);
      task.check();
      return result;
    });
    for (const { fileId } of files) context.files.discard(fileId);
    await context.openWorkspace("own");

    const ofFiles = readings.flatMap(({ preview }) => noticesOf(preview));
    return { ...stored, notices: [...ofFiles, ...stored.notices, ...(await backUpAfterImport(context))] };
  },

  "imports.discard": ({ fileIds }, { files }) => {
    for (const id of fileIds) files.discard(id);
    return null;
  },
  "imports.list": (_, { store }) => store.imports(),
  "imports.undo": ({ id }, { store }) => store.erase((sql) => undoImport(sql, id)),
};
