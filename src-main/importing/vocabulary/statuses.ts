import { textOf, type Cell } from "../cells/cell.ts";
import { exactly, having, oneOf, plainWords, remembering } from "./words.ts";

const calledOff = having(`void\\w*, cancel\\w*, canc, cxl\\w*, cx, deleted, no ?show, dna, postponed, rescheduled,
  not (performed|done|used|opened), unused, unopened, entered in error, abort(ed)?, abandon(ed)?, duplicate\\w*, (not|no longer) (needed|required),
  erroneous, invalid, withdrawn, reversed, wrong entry, did not attend, called off, abgebrochen, doppelt, duplikat, doublon,
  duplicad[oa], nicht benotigt, storn\\w+, abgesagt, abgesetzt, ausgefallen,
  entfallen, annul\\w+, anulad[oa], suspendid[oa], geannuleerd, vervallen, afgezegd, avbokad, installd, aflyst, avlyst,
  strøket, anulowan\\w+, odwo.an\\w+, suspended, deferred, verschoben, geloscht, nicht (verwendet|benutzt|durchgefuhrt),
  reportee?, deprogrammee?, supprimee?, non (utilis|realis|eseguit|utilizzat|usat)\\w+, aplazad[oa], pospuest[oa],
  (no|nao) (realizad|utilizad|usad)[oa], suspens[oa], adiad[oa], rinviat[oa], sospes[oa], uitgesteld, afgelast,
  niet (gebruikt|uitgevoerd), struken, makulerad, uppskjuten, kansellert, utsatt, udskudt, peruttu, peruutettu`);
const negated = /\b(not|non|no|nicht|niet) (void|canc|storn|annul|anul|geann)/;

const posting = oneOf("(goods |set |tray )?issue, use, usage, charge, posting, entry, consumption, transaction");

/** What a status means: the first that matches. A set that was opened goes back for reprocessing, used or not. */
const meanings = Object.entries({
  done: new RegExp(`^opened\\b|${negated.source}`),
  reversal:
    exactly(`(${posting} )?(revers(al|e|ing)|credit(ed)?|contra|undo)( of)?( ${posting})?, ruckbuchung, gegenbuchung,
    stornobuchung, contre ?passation, extourne, reversion, estorno, tegenboeking`),
  calledOff,
  never: exactly("not scheduled, test( (case|record|entry|patient|data))?, error, removed, dup"),
  repair: exactly(`((sent|out|away) )?((for|to|in|under|at) )?(repairs?|maintenance|sharpening), out of service,
    (in |zur |en )?(reparatur|reparation|reparacion|reparatie|wartung)`),
  gone: exactly(`retired, lost, missing, disposed, scrapped, discarded, decommissioned, inactive, obsolete, written off, sold,
    archived, ausgemustert, ausgesondert, verloren, reformee?, perdue?, baja`),
  planned: exactly("scheduled, planned, booked, confirmed, geplant, planifiee?, programmee?, programad[oa], gepland"),
  finished:
    exactly(`(case |surgery |procedure )?(completed?|performed|done|used|posted|finished|closed|final(i[sz]ed)?|verified|billed|charged),
    durchgefuhrt, abgeschlossen, erledigt, (realis|termin|effectu)ee?, (realiz|complet|finaliz)ad[oa], eseguit[oa], uitgevoerd, voltooid, utford?t?`),
  usual:
    exactly(`ok(ay)?, active, valid, normal, y(es)?, true, open, in (use|progress|room|service), started, arrived, available, recorded,
    documented, signed, unposted, on time, late, delayed, (in|out) ?patient, day case, ambulatory, observation, admitted,
    discharged, elective, emergen\\w+, urgent, routine, add on.*, case, consum\\w+, charge, ja, oui, si, aktiv`),
});

export const meaningOf = remembering((value: string) => {
  const words = plainWords(value);
  return meanings.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
});

export const isCalledOff = (value: string): boolean => meaningOf(value) === "calledOff" || meaningOf(value) === "never";

/** The words of a text that call its row off. */
export const callingOff = (value: string): string | undefined =>
  isCalledOff(value) ? calledOff.exec(plainWords(value))?.[0].trim() : undefined;

export const deniesCancelling = (value: string): boolean => negated.test(plainWords(value));

/** The step of a set's round: the first that matches. "Returned from OR" is a return, and "Sent to decontamination" no issue. */
const steps = Object.entries({
  reprocessing:
    having(`wash(ed|er|ing)?, clean\\w*, assembl\\w+, (re)?pack\\w*, prep\\w*, inspect\\w+, st[ea]ril\\w*, autoclav\\w+,
    stor(ed|age), shel\\w+, (?<=^|(for|to|in) )repair(s|ed)?, decon\\w* (out|end\\w*|complete\\w*), reinigung, rdg, \\w*packen, packplatz,
    \\w*lager\\w*, freigabe, lavage, conditionnement, recomposition, stockage, lavado, empaque\\w*, esteril\\w+, almacen\\w*,
    lavaggio, confezionamento, wassen, inpakken, opslag, put away`),
  return: having("return\\w*, check(ed)? ?in, ^in$, rucklauf, ruckgabe, retour\\w*, devolucion"),
  decontamination: having("de[ck]on\\w*, dirty, soiled, unrein, pre ?desinfection, descontaminacion"),
  issue: having(
    "issued?, sent, dispatch\\w*, deliver\\w+, check(ed)? ?out, ^out$, ausgabe, ausgegeben, livr\\w+, entrega\\w*",
  ),
  picking: having("pick\\w*, pulled, case cart, kommissioniert"),
  use: having(`used?, usage, opened, or ?\\d*, op ?\\d*, theat(re|er), operating room, surgery, verwend\\w+, benutzt, einsatz,
    utilis\\w+, bloc, usad[oa], uso, quirofano, utilizz\\w+, gebruikt`),
});

export const stepOf = remembering((value: string) => {
  const words = plainWords(value);
  return steps.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
});

/** The last step of reprocessing, after which a set can be used again. */
export const onShelf = having(
  "stor(ed|age), shel\\w+, put away, ^sterile$, \\w*lager\\w*, stockage, almacen\\w*, opslag",
);

/** Words of statuses and places that are no one's name. */
export const commonWords =
  exactly(`\\w+(ed|ing|ion)s?, on, in, at, to, for, of, no, not, hold, review, case, room, lab, unit, ward,
  main, sterile, storage, cart, list, stock, patient, surgeon, shelf, rack, use, out, or, area, decon\\w*, assembly, open, complete`);

const yes = exactly("y, yes, true, t, x, 1, j, ja, oui, o, si, s, sim, wahr, vrai");
const no = exactly("n, no, false, f, 0, nein, non, nee, nej, nei, nao, falsch, faux, none, null, n a, na, ");

/** What a card writes for a set that is picked and not opened, and for one that is opened. */
export const cardMarks = {
  hold: exactly("h, hold( only)?, held, prn, (have )?available, stand ?by, reserve"),
  open: exactly("o, open(ed)?"),
};

/** Null for a cell that says neither. */
export function yesOrNo(cell: Cell): boolean | null {
  const words = plainWords(textOf(cell));
  return yes.test(words) || /[✓✔☑☒✅√]/.test(textOf(cell)) ? true : no.test(words) ? false : null;
}

/** "VOID" or "Cancelled" and no more, which means the same in whatever column it stands. */
export const isVoidMark = (cell: Cell): boolean =>
  typeof cell === "string" &&
  cell.length > 3 &&
  /^\W*(case )?(void(ed)?|cancell?ed|aborted|duplicate|entered in error|storniert|abgesagt|annul[eé]e?)\W*$/i.test(
    cell,
  );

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
