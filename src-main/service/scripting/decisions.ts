import { check } from "../../../src-shared/check.ts";
import { approvalRequest, type Approval } from "../../../src-shared/model/decisions.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { approveChanges, approvePlan } from "../approving.ts";
import type { Readable } from "../handler.ts";
import { reviewingOf } from "../handlers/review.ts";
import type { Console } from "./files.ts";
import { loadSource, type SourceRequest } from "./source.ts";
import { withStore } from "./stored.ts";

/** A log file stands alone, so what it does not say of a set type would otherwise read as changed since the approval. */
function withStoredFacts(fromFiles: Hospital, stored: Hospital, overrides: SourceRequest["overrides"]): Hospital {
  const byKey = new Map(stored.setTypes.map((setType) => [nameKey(setType.name), setType]));
  const setTypes = fromFiles.setTypes.map((setType): SetType => {
    const given = Object.entries(setType).filter(([, value]) => value !== null);
    return { ...setType, ...byKey.get(nameKey(setType.name)), ...Object.fromEntries(given) };
  });
  const { orders, countChanges } = stored;
  return { ...fromFiles, setTypes, orders, countChanges, settings: { ...stored.settings, ...overrides } };
}

/** What any planning command would plan from, with the stored approvals and orders beside it. */
export async function loadWithDecisions(request: SourceRequest, console: Console, isReview = true): Promise<Readable> {
  const source = await loadSource(request, console);
  const standsAlone = request.logs.length > 0;
  return withStore(request.dataDir(), (store) => {
    const [given, decisions] = [source.hospital(), store.decisions()];
    const hospital = standsAlone && isReview ? withStoredFacts(given, store.hospital(), request.overrides) : given;
    const cards = source.cards().length > 0 ? source.cards() : store.cards();
    const imports = standsAlone ? [] : store.imports();
    return Promise.resolve({
      ...source,
      hospital: () => hospital,
      decisions: () => decisions,
      cards: () => cards,
      imports: () => imports,
    });
  });
}

/** Approves the plan that the files and flags give or, with `changes`, the review's new numbers. */
export async function approve(
  request: SourceRequest,
  { changes, ...given }: { names?: string[]; date?: string; note?: string; changes?: boolean },
  console: Console,
): Promise<Approval[]> {
  const approval = check(approvalRequest, given);
  const reviewing = {
    ...reviewingOf(await loadWithDecisions(request, console, changes ?? false)),
    assuming: request.overrides,
  };
  return withStore(request.dataDir(), async (store) =>
    changes
      ? approveChanges(store, reviewing, approval, console.task)
      : [await approvePlan(store, reviewing, approval, console.task)],
  );
}
