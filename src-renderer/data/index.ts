export { CallError, request, unwrap } from "./client.ts";
export { clearNotices, notifyDone, notifyProblem, notifyUndoable } from "./notify.tsx";
export { saveFile, useAction, useDownload, type Action } from "./useAction.ts";
export { useCall, type Call } from "./useCall.ts";
export { usePlan, type PlanCall } from "./usePlan.ts";
export { useSchedule } from "./useSchedule.ts";
export { useFormat, useSettings, useStatus } from "./useSettings.ts";
export { useWorkspace } from "./useWorkspace.ts";
export { useImport } from "./useImport.ts";
