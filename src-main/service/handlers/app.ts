import type { Status } from "../../../src-shared/model/records.ts";
import { defaultSettings } from "../../../src-shared/model/settings.ts";
import { latestRestore } from "../../store/history.ts";
import { readKeepCases, updateSettings } from "../../store/settings.ts";
import type { Context } from "../context.ts";
import type { Handlers } from "../handler.ts";

const noData = {
  period: null,
  uses: 0,
  setTypes: 0,
  procedures: 0,
  booked: null,
  kept: null,
  undoRestore: null,
  lastRestore: null,
  keepCases: null,
};

function restoreToUndo({ store, own }: Context): Status["lastRestore"] {
  const latest = store.read(latestRestore);
  if (!latest) return null;
  const { backupId, ...restore } = latest;
  const backup = own.backups.find(backupId);
  return backup && { ...restore, backup };
}

export const appHandlers: Handlers<"app" | "settings" | "history"> = {
  "app.status": async (_, context) => {
    const stored = () => {
      const lastRestore = restoreToUndo(context);
      return {
        ...context.store.totals(),
        undoRestore: lastRestore?.changesSince === 0 ? lastRestore.backup : null,
        lastRestore,
        keepCases: context.store.read(readKeepCases),
      };
    };
    let data;
    try {
      data = context.trouble ? noData : stored();
    } catch (error) {
      // This is the call that tells the screens of trouble, so trouble must not fail it.
      if (!(await context.diagnose(error))) throw error;
      data = noData;
    }
    const { version, workspace, trouble, own } = context;
    return { version, dataFolder: own.folder, workspace, trouble, ...data };
  },
  "app.openWorkspace": async ({ workspace, reset }, context) => {
    await context.openWorkspace(workspace, reset);
    return null;
  },
  "app.startAfresh": async (_, context) => {
    await context.own.startAfresh();
    await context.openWorkspace("own");
    return null;
  },

  "settings.get": (_, context) => (context.trouble ? defaultSettings : context.store.settings()),
  "settings.update": (changes, { store }) => store.change((sql) => updateSettings(sql, changes)),

  "history.list": ({ limit }, { store }) => store.history(limit),
};
