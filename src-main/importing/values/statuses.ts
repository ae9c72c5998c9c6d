import { isBlank, textOf, type Cell } from "../cells/cell.ts";
import { looksLikeDate } from "./date-spellings.ts";
import { exactly, having, plainWords, remembering } from "./words.ts";

const calledOff = having(`void\\w*, cancel\\w*, canc, cxl\\w*, cx, deleted, no ?show, dna, postponed, rescheduled,
  not (performed|done|used|opened), unused, unopened, entered in error, storn\\w+, abgesagt, abgesetzt, ausgefallen,
  entfallen, annul\\w+, anulad[oa], suspendid[oa], geannuleerd, vervallen, afgezegd, avbokad, installd, aflyst, avlyst,
  strøket, anulowan\\w+, odwo.an\\w+`);
const negated = /\b(not|non|no|nicht|niet) (void|canc|storn|annul|anul|geann)/;
const yes = exactly("y, yes, true, t, x, 1, j, ja, oui, o, si, s, sim, wahr, vrai");
const no = exactly("n, no, false, f, 0, nein, non, nee, nej, nei, nao, falsch, faux, none, null, n a, na, ");
const reprocessing =
  having(`decon\\w*, wash\\w*, clean\\w*, assembl\\w+, (re)?pack\\w*, steril\\w+, stor(ed|age), shel\\w+,
  repair\\w*, return\\w*`);

const CALLED_OFF = "voided, cancelled or not used";

/** Null for a cell that says neither. */
export function yesOrNo(cell: Cell): boolean | null {
  const words = plainWords(textOf(cell));
  return yes.test(words) ? true : no.test(words) ? false : null;
}

/** "VOID" or "Cancelled" and no more, which means the same in whatever column it stands. */
export const isVoidMark = (cell: Cell): boolean =>
  typeof cell === "string" && /^\W*(case )?(void(ed)?|cancell?ed|storniert|abgesagt|annul[eé]e?)\W*$/i.test(cell);

/**
 * A status in words, a yes or no under "Cancelled" or under "Used", a reason for cancelling, the step that a scan
 * records, or a column about something else in which some rows are marked as void.
 */
export type StatusKind = "words" | "cancelled" | "used" | "reason" | "step" | "mark";

/** Gives the reason to leave a row out, or null for a row that counts. */
export function statusReader(kind: StatusKind): (cell: Cell) => string | null {
  return remembering((cell: Cell) => {
    if (isBlank(cell)) return null;
    if (kind === "mark") return isVoidMark(cell) ? CALLED_OFF : null;
    if (kind === "reason") return yesOrNo(cell) === false || negated.test(plainWords(textOf(cell))) ? null : CALLED_OFF;
    const words = plainWords(textOf(cell));
    if (calledOff.test(words) && !negated.test(words)) return CALLED_OFF;
    if (kind === "cancelled" && (yesOrNo(cell) ?? looksLikeDate(cell))) return CALLED_OFF;
    if (kind === "used" && yesOrNo(cell) === false) return CALLED_OFF;
    return kind === "step" && reprocessing.test(words) ? "a scan of a reprocessing step, not of a use" : null;
  });
}
