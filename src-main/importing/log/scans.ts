import { textOf, type Cell } from "../cells/cell.ts";
import type { Column } from "../table/table.ts";
import { isStepHeading } from "../table/vocabulary.ts";
import { isCalledOff } from "../values/statuses.ts";
import { having, plainWords, remembering } from "../values/words.ts";

// A tracking system scans a set at each step of its round. Only one of the steps may count, or each use counts many times.

/** The first that matches: "Returned from OR" is a return, and "Sent to decontamination" is no issue. */
const steps = Object.entries({
  reprocessing:
    having(`wash(ed|er|ing)?, clean\\w*, assembl\\w+, (re)?pack\\w*, prep\\w*, inspect\\w+, st[ea]ril\\w*, autoclav\\w+,
    stor(ed|age), shel\\w+, (?<=^|(for|to|in) )repair(s|ed)?, decon\\w* (out|end\\w*|complete\\w*), reinigung, rdg, \\w*packen, packplatz,
    \\w*lager\\w*, freigabe, lavage, conditionnement, recomposition, stockage, lavado, empaque\\w*, esteril\\w+, almacen\\w*,
    lavaggio, confezionamento, wassen, inpakken, opslag`),
  return: having("return\\w*, check(ed)? ?in, rucklauf, ruckgabe, retour\\w*, devolucion"),
  decontamination: having("de[ck]on\\w*, dirty, soiled, unrein, pre ?desinfection, descontaminacion"),
  issue: having(
    "issued?, sent, dispatch\\w*, deliver\\w+, check(ed)? ?out, ausgabe, ausgegeben, livr\\w+, entrega\\w*",
  ),
  picking: having("pick\\w*, pulled, case cart, kommissioniert"),
  use: having(`used?, usage, opened, or ?\\d*, op ?\\d*, theat(re|er), operating room, surgery, verwend\\w+, benutzt, einsatz,
    utilis\\w+, bloc, usad[oa], uso, quirofano, utilizz\\w+, gebruikt`),
});

/** The steps that each use passes once, the nearest to the use first, each as a notice names it. */
const countable = new Map([
  ["use", "use"],
  ["issue", "issue"],
  ["picking", "picking"],
  ["other", "steps outside reprocessing"],
  ["decontamination", "decontamination"],
  ["return", "return"],
]);

const OTHER_STEP = "a scan of another step in the set's round, not of a use";

export interface Scans {
  /** The reason to leave a row out, or null for a scan that counts. */
  read: (cell: Cell) => string | null;
  notice?: string;
}

/** Null unless the column records the steps of a round. */
export function scansIn({ heading, words, values }: Column): Scans | null {
  const isHeaded = isStepHeading(words);
  // Under a heading such as "Location", a place with no known name is one more place of use.
  const unknown = isHeaded ? "other" : "use";
  const stepOf = remembering((cell: Cell) => {
    const text = plainWords(textOf(cell));
    return steps.find(([, pattern]) => pattern.test(text))?.[0] ?? unknown;
  });
  const byStep = Map.groupBy(
    values.filter((cell) => !isCalledOff(cell)),
    stepOf,
  );
  const scans = (step: string) => byStep.get(step)?.length ?? 0;
  const most = Math.max(...Array.from(countable.keys(), scans));
  const counted = [...countable.keys()].find((step) => scans(step) > most / 2) ?? "use";

  const namesOf = (step: string) => [...Map.groupBy(byStep.get(step) ?? [], textOf).values()];
  const comesBack = ["return", "decontamination"].some(
    (step) => step !== counted && scans(step) >= 0.7 * scans(counted),
  );
  // In a round every step is scanned about as often. Storage places, or each set's present state, are not so even.
  const isRound =
    comesBack &&
    scans("reprocessing") >= scans(counted) / 2 &&
    namesOf("reprocessing").every(({ length }) => length <= 1.5 * scans(counted));
  if (!isHeaded && !(isRound && scans(counted) > 0)) return null;
  // One familiar word among unknown ones makes no round: "Steam sterilizer" among methods.
  const known = [...byStep.keys()].filter((step) => step !== "other");
  if (counted === "other" && known.join() === "reprocessing" && namesOf("reprocessing").length < 2) return null;
  const isOneStage = known.length === 0 || (known.length === 1 && /^(use|issue|picking)$/.test(known[0]));
  if (isOneStage) {
    return { read: (cell) => (/^(use|other|issue|picking)$/.test(stepOf(cell)) ? null : OTHER_STEP) };
  }
  return {
    read: (cell) => (stepOf(cell) === counted ? null : OTHER_STEP),
    notice: `"${heading}" records the steps of each set's round. Only scans of ${countable.get(counted) ?? ""} counted as uses.`,
  };
}
