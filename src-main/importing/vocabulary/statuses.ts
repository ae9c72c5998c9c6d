import { isBlank, textOf, type Cell } from "../cells/cell.ts";
import { looksLikeDate } from "./date-spellings.ts";
import { exactly, having, plainWords, remembering } from "./words.ts";

const calledOff = having(`void\\w*, cancel\\w*, canc, cxl\\w*, cx, deleted, no ?show, dna, postponed, rescheduled,
  not (performed|done|used|opened), unused, unopened, entered in error, storn\\w+, abgesagt, abgesetzt, ausgefallen,
  entfallen, annul\\w+, anulad[oa], suspendid[oa], geannuleerd, vervallen, afgezegd, avbokad, installd, aflyst, avlyst,
  strøket, anulowan\\w+, odwo.an\\w+, suspended, deferred, verschoben, geloscht, nicht (verwendet|benutzt|durchgefuhrt),
  reportee?, deprogrammee?, supprimee?, non (utilis|realis|eseguit|utilizzat|usat)\\w+, aplazad[oa], pospuest[oa],
  (no|nao) (realizad|utilizad|usad)[oa], suspens[oa], adiad[oa], rinviat[oa], sospes[oa], uitgesteld, afgelast,
  niet (gebruikt|uitgevoerd), struken, makulerad, uppskjuten, kansellert, utsatt, udskudt, peruttu, peruutettu`);
const negated = /\b(not|non|no|nicht|niet) (void|canc|storn|annul|anul|geann)/;
const stages = [
  exactly("scheduled, planned, booked, geplant"),
  exactly("completed?, performed, done, used, posted, durchgefuhrt"),
];
const yes = exactly("y, yes, true, t, x, 1, j, ja, oui, o, si, s, sim, wahr, vrai");
const no = exactly("n, no, false, f, 0, nein, non, nee, nej, nei, nao, falsch, faux, none, null, n a, na, ");

export const CALLED_OFF = "voided, cancelled or not used";

export function isCalledOff(cell: Cell): boolean {
  const words = plainWords(textOf(cell));
  // A set that was opened goes back for reprocessing, used or not.
  return (calledOff.test(words) || words === "not scheduled") && !negated.test(words) && !/^opened\b/.test(words);
}

/** Null for a cell that says neither. */
export function yesOrNo(cell: Cell): boolean | null {
  const words = plainWords(textOf(cell));
  return yes.test(words) || /[✓✔☑☒✅√]/.test(textOf(cell)) ? true : no.test(words) ? false : null;
}

/** "VOID" or "Cancelled" and no more, which means the same in whatever column it stands. */
export const isVoidMark = (cell: Cell): boolean =>
  typeof cell === "string" &&
  cell.length > 3 &&
  /^\W*(case )?(void(ed)?|cancell?ed|storniert|abgesagt|annul[eé]e?)\W*$/i.test(cell);

/** Not "cancellous", which is bone, nor "cx" alone, which is a culture, nor a patient who is "to void". */
const cancelling =
  having(`cancel(s|l?ed|l?ing|l?ations?|l?at[oa]|ad[oa])?, canc, cxl\\w*, case cx, voided, postpon\\w+, no show,
  not (used|done|performed), unused, storn\\w+, abgesagt, abgesetzt, ausgefallen, fallt aus, entfallt, an?nul+(ee?|a[dt][oa])`);

/** A remark that may mean a row is no use, or may be about something else: "Moved here, as room 2 was cancelled". */
export const mentionsCancelling = (cell: Cell): boolean =>
  typeof cell === "string" && cell !== "" && (cancelling.test(plainWords(cell)) || /^\W*void\b/i.test(cell));

const supply = exactly("suppl(y|ies), disposables?, consumables?, verbrauchsmaterial, einmalartikel, consommables?");
const otherItem = exactly("equipment, implants?, drugs?, medications?, sutures?, soft goods");
const instrument = exactly("instrument(s|e|ation)?, (instrument )?(set|tray)s?, siebe?");

/** A pick list says of each item what kind it is. In another column, "Implant" or "Suture" may be a kind of tray. */
export const areKindsOfItem = (kinds: readonly Cell[]): boolean =>
  [supply, instrument].every((pattern) => kinds.some((kind) => pattern.test(plainWords(textOf(kind)))));

export const isNoSet = (kind: Cell): boolean =>
  [supply, otherItem].some((pattern) => pattern.test(plainWords(textOf(kind))));
export const NO_SET = "a supply, an implant or equipment, and not a set";

/**
 * A status in words, a yes or no under "Cancelled" or under "Used", a reason for cancelling, a column about
 * something else in which some rows are marked as void, or a pick list's kind of item.
 */
export type StatusKind = "words" | "cancelled" | "used" | "reason" | "mark" | "item";

/** Gives the reason to leave a row out, or null for a row that counts. `onMixed` hears of rows still to come among completed ones. */
export function statusReader(kind: StatusKind, onMixed?: () => void): (cell: Cell) => string | null {
  if (kind === "mark") return (cell) => (isVoidMark(cell) ? CALLED_OFF : null);
  if (kind === "item") return remembering((cell: Cell) => (isNoSet(cell) ? NO_SET : null));
  const seen = new Set<RegExp>();
  return remembering((cell: Cell) => {
    if (isBlank(cell)) return null;
    const stage = stages.find((pattern) => pattern.test(plainWords(textOf(cell))));
    if (stage && !seen.has(stage) && seen.add(stage).size === stages.length) onMixed?.();
    if (kind === "reason") return yesOrNo(cell) === false || negated.test(plainWords(textOf(cell))) ? null : CALLED_OFF;
    if (isCalledOff(cell)) return CALLED_OFF;
    if (kind === "cancelled" && (yesOrNo(cell) ?? (looksLikeDate(cell) || /^[CV]$/i.test(textOf(cell)))))
      return CALLED_OFF;
    return kind === "used" && yesOrNo(cell) === false ? CALLED_OFF : null;
  });
}
