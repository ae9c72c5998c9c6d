import { filledColumns, textOf, type Cell, type Row, type Sheet } from "../cells/cell.ts";
import { instrumentWords } from "./names.ts";
import { exactly, having, oneOf, plainWords } from "./words.ts";

// Rows that stand beside the data: totals, titles, page footers.

const total =
  oneOf(`(grand |sub ?|daily |day |weekly |week |monthly |month |page |report |overall |running |sous )?totals?,
  sum, (zwischen|gesamt|tages|monats)?summe, gesamt(ergebnis)?, insgesamt, ergebnis, total general, totaux, somme,
  (sub)?totale( complessivo| generale)?, (sub|eind)?totaal, totalt, summa, suma, razem, i alt`);

const onlyTotal = exactly(`${total}, ${total} (for|fur|pour|of) .*, total (all )?(sets|trays|uses|used|cases|count|qty),
  all (sets|trays), average, avg, (dag|maand)totaal,
  ${total} (du |de la |del |do |per )?(day|today|jour|journee|journalier|mois|dia|diario|mes|giorno|giornaliero|dag)`);
const endsInTotal = new RegExp(`^(.+) ${total}$`);
const startsWithTotal = new RegExp(`^${total} (.+)$`);

/** "Total" and "Subtotal", but not "Total Knee", which is a set type. */
export const isTotal = (text: string): boolean => onlyTotal.test(plainWords(text));

/** What "February total" or "Total Knee" would be the total of, in plain words. */
export function totalOf(text: string): { of: string; isLast: boolean } | null {
  const words = plainWords(text);
  const before = endsInTotal.exec(words)?.[1];
  if (before !== undefined) return { of: before, isLast: true };
  const after = startsWithTotal.exec(words)?.at(-1);
  return after === undefined ? null : { of: after, isLast: false };
}

/** What a report writes beside a group's total. As headings, these words mean a quantity. */
export const countLabel =
  exactly(`((daily|day|tray|set|item|record|row) )?count, (number|no|#) of (sets|trays|items|uses|cases|records),
  (sets|trays|items|uses|cases) (for|per) (the )?(day|date)`);

export const summaryTitle = /^(summary|totals? (by|per) )|^(grand )?totals$| (by|per) (set|tray)( type)?$/;

/** What stands in the place of a set type, or of a count, where there was no use. */
export const noUse = exactly(`none, no (set|tray)s?( used| needed)?, no (cases|surgery), (or |theatre )?closed,
  (public |bank )?holiday, weekend, feiertag, geschlossen, ferme, ferie`);

/** What an export says of itself when it stopped at a limit. */
const cutShort =
  having(`truncat\\w+, omitted, incomplete (export|data|results?|report), (export|data|results?|report|list) (is |may be )?incomplete,
  (row|record|export|size|data) limit, limit (was )?(reached|exceeded), limited to \\d.*, exceed\\w+ the (allowed|maximum|limit),
  (first|top) [\\d ]+ (rows|records|results), showing [\\d ]+ of \\d+, (maximum|max)( number of)? (rows|records), too many (rows|records|results),
  more (rows|records) (exist|available|not shown), not all (rows|records|data), abgeschnitten, gekurzt, tronque\\w*, truncad\\w+`);

export const saysCutShort = (cells: Row): boolean =>
  filledColumns(cells).length <= 2 &&
  cells.some((cell) => typeof cell === "string" && cell.length > 8 && cutShort.test(plainWords(cell)));

export const mentionsTotal = (cell: Cell): boolean =>
  typeof cell === "string" && (isTotal(cell) || totalOf(cell) !== null);

const noteStart = new RegExp(
  `^${oneOf(`(page|seite|pagina) \\d+, print(ed)?, generated, exported, created, prepared, run (date|on|by|at|time),
    report, end of, notes?, source, filters?, period, date range, from, to, confidential, continued, synthetic, sep,
    \\d+ (rows?|records?), (row|record) count, (rows|records), completion time, gedruckt, erstellt, imprime, signed,
    signature`)}( |$)`,
);

/** What a report prints beside the date at the foot of a page. */
export const isFooter = (text: string): boolean =>
  /^((page|seite|pagina) \d+( (of|von|de|di|van|sur))?( \d+)?$|(printed|generated|exported|run) (by|on|at) )/.test(
    plainWords(text),
  );

const outerLevel =
  exactly(`(jan|feb)(r?uary)?( \\d{4})?, (mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|oct(ober)?)( \\d{4})?,
  (sept?|nov|dec)(ember)?( \\d{4})?, (19|20)\\d\\d, (qtr|quarter|week|or|room|theat(re|er)) ?\\d+`);

/** A period or a room, by which a report may be grouped as well. */
export const isOuterLevel = (text: string): boolean => outerLevel.test(plainWords(text));

/** A word that usually labels a total, but that a set type could be called. */
export const isBareTotal = (text: string): boolean => /^(total|totale|sum)$/.test(plainWords(text));

/** A footer, a remark or a ruled line. */
export function isNote(cells: Row): boolean {
  const texts = filledColumns(cells).map((column) => textOf(cells[column]));
  if (texts.every((text) => /^(```\w*|[-=_*+|:.\s]*)$/.test(text))) return true;
  if (texts.some((text) => /^\s*page \d+( of \d+)?\s*$/i.test(text))) return true;
  const words = plainWords(texts[0]);
  // "Filter Tray" is a set type.
  if (instrumentWords.test(words) && words.split(" ").length <= 3 && !/:|^report|^end of/i.test(texts[0])) return false;
  return noteStart.test(words) || /^\s*(\*|# |\/\/)/.test(texts[0]);
}

const weekLabel = /^\s*(week (?:of|starting|beginning|commencing|ending)|w\/[ce]):?\s+(\S.*)$/i;

export const namesWeek = (label: string): boolean => weekLabel.test(`${label} 1`);

/** "Date: 2026-02-02" is the label "Date" and a value. */
export function splitLabel(cell: Cell): { label: string; value: Cell } {
  const week = typeof cell === "string" ? weekLabel.exec(cell) : null;
  if (week) return { label: week[1], value: week[2] };
  const parts = typeof cell === "string" ? /^\s*(\p{L}[\p{L} ]*):\s*(\S.*)$/u.exec(cell) : null;
  return parts ? { label: parts[1], value: parts[2] } : { label: "", value: cell };
}

const summarySheet =
  having(`summary, pivot\\w*, overview, dashboard, chart, examples?, instructions, about, assumptions, repairs?,
  maintenance, orders, cancell?(ed|ations), void(s|ed), (by|per) (month|week|quarter), zusammenfassung, ubersicht, synthese,
  recap\\w*, resumen, riepilogo, overzicht`);

/** Sheets named "Total Knee" and "Hernia Repair" are no summaries. */
export function isSummaryName(name: string): boolean {
  const words = plainWords(name);
  const isSurgery = instrumentWords.test(words) && !/\b(set|tray|kit|instrument)s?\b/.test(words);
  if (isSurgery && / (repair|total)$/.test(words)) return false;
  return summarySheet.test(words) || /\btotals\b|\btotal$|^total (by|per|for|uses?|usage)\b/.test(words);
}

/** What a sheet may be named for, other than a set type or a procedure. */
export const sheetNames = {
  plain: exactly(`(sheet|tabelle|feuil|hoja|foglio|blad|table|page|or|op|room|theatre|saal|week|wk|kw|q|fy) ?\\d*,
    \\d+( \\d+)*, dr .*, data, log`),
  group: exactly("ortho(pa?edics?)?, spine, vascular, dental, .*\\b(log|usage|tally|report)\\b.*"),
  ahead: having("book(ed|ings), forecast, planned, upcoming"),
};

/** The sheets that this program writes have no totals and no groups. */
export const isOurs = ({ name, head }: Sheet): boolean =>
  /^(Set types|Daily use|Bookings|Cards)$/.test(name ?? "") || head.at(0)?.map(textOf).join() === "date,set,quantity";
