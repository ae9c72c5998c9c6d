import { useEffect, useRef, useState } from "react";
import type { CallName, Input, Output } from "../../src-shared/contract/calls.ts";
import type { OutputFile } from "../../src-shared/model/export.ts";
import type { Progress } from "../../src-shared/task.ts";
import { bridge } from "../bridge/index.ts";
import { CallError, request } from "./client.ts";
import { notifyDone, notifyProblem } from "./notify.tsx";
import { useFormat } from "./useSettings.ts";

export interface ActionOptions<Name extends CallName> {
  /** The notice to show when it is done. */
  success?: string | ((output: Output<Name>, input: Input<Name>) => string);
  /** The caller shows `error` beside the fields, so no notice does unless the user has left them. */
  errorInPlace?: boolean;
}

export interface Action<Name extends CallName> {
  /** Never rejects. Gives null when the call was refused, failed or cancelled. */
  run: (input: Input<Name>) => Promise<{ value: Output<Name> } | null>;
  busy: boolean;
  progress: Progress | null;
  /** Why the latest run did not succeed. */
  error: string | null;
  cancel: () => void;
  clearError: () => void;
}

/** A call that the user sets off. What it changes reaches every screen through the service's `changed` event. */
export function useAction<Name extends CallName>(name: Name, options: ActionOptions<Name> = {}): Action<Name> {
  const format = useFormat();
  const [runs, setRuns] = useState(0);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [error, setError] = useState<string | null>(null);
  const stop = useRef<AbortController>(null);
  const isOnScreen = useRef(true);
  useEffect(() => {
    isOnScreen.current = true;
    return () => void (isOnScreen.current = false);
  }, []);

  async function run(input: Input<Name>) {
    const { success, errorInPlace } = options;
    stop.current = new AbortController();
    setRuns((count) => count + 1);
    setError(null);
    try {
      const value = await request(name, input, { signal: stop.current.signal, onProgress: setProgress });
      if (success) notifyDone(format.message(typeof success === "string" ? success : success(value, input)));
      return { value };
    } catch (failure) {
      if (!(failure instanceof CallError)) throw failure;
      if (failure.kind === "cancelled") return null;
      setError(format.message(failure.message));
      if (!errorInPlace || !isOnScreen.current) notifyProblem(format.message(failure.message));
      return null;
    } finally {
      setRuns((count) => count - 1);
      setProgress(null);
    }
  }

  return {
    run,
    busy: runs > 0,
    progress,
    error,
    cancel: () => stop.current?.abort(),
    clearError: () => setError(null),
  };
}

/** Lets the user choose where a file goes, and says how that went. */
export async function saveFile(file: OutputFile): Promise<void> {
  const reply = await bridge.saveFile(file);
  if (!reply.ok) notifyProblem(reply.error.message, "The file was not saved");
  else if (reply.value.saved) notifyDone(`Saved ${reply.value.place ?? file.name}`);
}

/** An action that makes a file and saves it. */
export function useDownload<Name extends "export.workbook" | "backups.export">(name: Name) {
  const { run, ...action } = useAction(name);
  return {
    ...action,
    run: async (input: Input<Name>) => {
      const made = await run(input);
      if (made) await saveFile(made.value);
    },
  };
}
