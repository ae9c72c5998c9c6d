import type { Workspace } from "../../src-shared/model/records.ts";
import { links } from "../app/links.ts";
import { navigate } from "../app/useRoute.ts";
import { useAction } from "./useAction.ts";

/** Moves between the user's own data and the sample hospital. */
export function useWorkspace() {
  const { run, busy } = useAction("app.openWorkspace");
  return {
    busy,
    open: (workspace: Workspace) => void run({ workspace }).then((done) => done && navigate(links.to("overview"))),
  };
}
