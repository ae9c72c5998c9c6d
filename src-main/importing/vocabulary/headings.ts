import type { SetType } from "../../../src-shared/model/set-type.ts";
import { exactly, having, oneOf, plainWords, remembering } from "../values/words.ts";

// Headings in English, German, French, Spanish, Italian, Dutch, Portuguese, Polish and the Nordic languages, and as
// tracking and operating room systems name them. They are written as `headingWords` leaves them.

/** `SurgeryDate`, `SURGERY_DATE` and `Surgery date (dd/mm/yyyy)` are the same words, as are Epic's `X_C_NAME` and X. */
export const headingWords = remembering((heading: string): string => {
  const spaced = heading.slice(0, 300).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  const bare = plainWords(spaced.replace(/\(s\)/gi, "s").replace(/\([^()]*\)|\[[^[\]]*\]/g, " ")) || plainWords(spaced);
  return bare
    .replace(/^(count of|anzahl von|cuenta de) .*/, "count")
    .replace(/ (c name|yn|y n|ind|flag|usd|eur|gbp|chf|%)$|^(sum of|summe von|somme de|suma de|som van) (?=\w)/g, "")
    .replace(/ ?#/g, " #")
    .trim();
});

const set = oneOf(`(instrument |instr |surgical )?(set|tray|kit)s?, container, instrumentset, (instrumenten)?siebe?,
  plateaux?, boites?, compositions?, bandejas?, cajas?, sets? de instrumental, vassoi?o?, cestello, (instrumenten)?net,
  netten, caixas?, zestawu?, galler, bakke, brikke, kori, cajas? de instrumental`);
const thing = oneOf(`items?, products?, assets?, equipment, inventory, artikel, articles?, equipos?,
  instrumental, material`);
const called = oneOf(
  "names?, desc, description, bezeichnung, nom, nombre, nome, naam, namn, navn, nazwa, libelle, designation, descripcion, descrizione, omschrijving",
);
const type = oneOf("type, typ, tipo, art");
const code = oneOf("code, id, no, nr, num, number, nummer, #, ref");
const of = "(?: (?:of|du|de|des|del|della|de la|do|da|van))? ";
const either = (noun: string, part: string) => `${noun} ?${part}, ${part}${of}${noun}`;
const procedure = oneOf(`(primary |scheduled |surgical |planned )?(procedure|proc)s?, cpt, operations?, surgery,
  case type, pref(erence)? card, eingriff, prozedur, ops, intervention, acte, procedimiento, cirugia, intervencion,
  intervento, procedura, ingreep, verrichting, procedimento, cirurgia, zabieg`);
const date = oneOf(
  "dates?, dt, datum, fecha, data, dato, paivamaara, pvm, datetime, dttm, dt tm, date time, date and time, timestamp",
);
const use = oneOf(`use, used, usage, surgery, surg, surgical, case, procedure, proc, service, op, or, operation, opened,
  theatre, intervention, utilisation, uso, cirugia, intervento, utilizzo, operatie, einsatz, verwendung, ok, operations,
  operasjons, operatoire, cirurgia, zabiegu, operacji`);
const count =
  oneOf(`quantity, quantities, qty, quant, count, cnt, uses, usage, units, anzahl, menge, stuck, stk, quantite,
  qte, cantidad, cant, quantita, q ?ta, aantal, quantidade, qtde?, antal, antall, ilosc, liczba, uds, unidades, maara, kpl`);
const signedOut = oneOf(`${date} out, out ${date}, (check(ed)?|sign(ed)?) ?out( ${date})?`);
const pivotLabels = oneOf("row labels, zeilenbeschriftungen, etiquettes de lignes, etiquetas de fila, rijlabels");
const step =
  exactly(`(scan|event|activity|transaction|action|movement|process|step) (type|name|desc(ription)?), event, direction, step, process( step)?, activity,
  action, transaction, movement, stage, scan point, (prozess|arbeits)?schritt, vorgang, ereignis, aktion, etape, evenement,
  mouvement, etapa, evento, movimiento, fase, (proces)?stap, handeling`);

export type Role = "date" | "set" | "procedure" | "quantity" | "status" | "shortage" | "month" | "year" | ListRole;
export type ListRole = Exclude<keyof SetType, "name">;

/** For each role, the surest headings first. */
const synonyms: Record<Role, RegExp[]> = {
  date: [
    exactly(
      `${use}( start)? ?${date}, ${date}${of}(l |d )?${use}, used (on|at), dos, op tag, ${use} day, day of ${use}`,
    ),
    exactly(`${date}, day, tag, jour, dia, giorno, dag, dzien`),
    exactly(`(actual |scan |scanned |start |log |event |issue |issued )${date}, ${date} (scanned|issued), when,
      ${signedOut}, start time, (actual|${use}|actual ${use}) start( time)?, actual (start|in) ${date}, (wheels in|in room)( time| ${date})?`),
    exactly(`(sched|scheduled|planned)( start)? ${date}, termin`),
    new RegExp(`(^| )${date}( |$)|datum$`),
    having("start, time, wheels in, in room, scanned, zeit, beginn"),
  ],
  set: [
    exactly(`${either(set, type)}, ${set} ${type} ${called}, instrument type`),
    exactly(either(set, called)),
    exactly(`${set}( (used|needed|required|opened|requested))?( ?#? ?\\d\\d?)?`),
    exactly(`${thing}, ${either(thing, called)}, ${either(thing, type)}`),
    exactly(`description, bezeichnung, designation, descripcion, descrizione, omschrijving, ${pivotLabels}`),
    exactly(`${either(set, code)}, ${set} ${type} ${code}, ${either(thing, code)}`),
    exactly(`instruments?( ${called})?`),
  ],
  procedure: [exactly(`${procedure}( ?#? ?\\d)?, ${either(procedure, called)}`), exactly(either(procedure, code))],
  quantity: [
    exactly(`${count} (used|opened|consumed|of uses|verwendet|utilisee?s?|utilizada|usada|utilizzata|gebruikt),
      (used|actual|use|usage|verwendete|verbrauchte) ${count}, times used, (number|no|num|nr|#) (used|opened)`),
    exactly(`${count}, (daily|set|tray|total|open|pick|pull|issued?) ${count},
      ${count} (issued|picked|pulled|open|needed|required|requested|per case|per day)`),
    exactly(`(number|no|num|nr|nb|nombre|numero|#|${count})${of}(${set}|uses|used|times|d utilisations|usos)`),
    exactly(`used, opened, demand, needed, required, n, nb, amount, tally, utilisations, usos, verbrauch, how many,
      (number|no|num|nr|#) (issued|picked|pulled|needed|required|requested|per case)`),
    exactly("total, total used, cases, (number|no) of cases, case count"),
  ],
  status: [
    having("status, statut, estado, stato, estatus"),
    exactly(
      "state, (case )?progress, etat, situacao, tila, outcome, disposition, (is |case )?(void(ed)?|cancell?ed|deleted)( flag)?, storniert, storno, annulee?",
    ),
    step,
  ],
  shortage: [
    exactly(`(recorded |${set} |${count} |times |(number|no|#)( of)? )?(shortages?|short|shortfall|unavailable|not available|stock ?outs?)( ${count})?,
      unmet( demand)?, fehlmenge, fehlend, engpass, manquants?, ruptures?, faltantes?, mancanti, tekort`),
  ],
  month: [exactly("month, monat, mois, mes, mese, maand, manad, maned")],
  year: [exactly("year, jahr, annee, ano, anno, jaar, ar")],
  owned: [
    exactly(`(${set} |${count} |number |no |# |total |currently )?(owned|on hand|in stock)( ${count}| now| today)?, own,
      (current )?(stock|inventory), copies, (ist ?)?bestand, vorhanden, parc,
      (nombre |quantite |cantidad )?en stock, existencias, giacenza, voorraad, estoque`),
  ],
  price: [
    exactly(`(unit |purchase |replacement |set |tray )?price( each| per ${set}| per unit)?, (stuck|einzel|kauf|anschaffungs|neu)?preis,
      prix( unitaire| d achat)?( ht| ttc)?, precio( unitario)?, prezzo, prijs, preco, pris, cena`),
    exactly(`(unit|purchase|replacement|set|tray) cost, cost (each|per ${set}|per unit)`),
    exactly("cost[eo]?, kosten, cout"),
  ],
  lifeYears: [
    exactly(`(useful |service |expected )?life ?(span|time)?( in)?( years| yrs)?, years, nutzungsdauer, lebensdauer,
      duree de vie, vida util, vita utile, levensduur`),
  ],
  shortageCost: [
    exactly("shortage cost, cost (of|per)( a)? shortage, stock ?out cost, fehlmengenkosten, cout de rupture"),
  ],
  target: [
    exactly(
      "target, (target )?(fill rate|service level)( target)?, ziel, servicegrad, objectif, cible, objetivo, obiettivo, doel",
    ),
  ],
  minimum: [exactly(`(minimum|min)( stock| ${set}| ${count})?, mindestbestand, minimo`)],
  outOfService: [
    exactly(
      "out of service, (in|under|at|out for|away for) repair, repair, in (reparatur|reparatie), en reparation, hors service, en reparacion",
    ),
  ],
  daysAway: [exactly("days away, away days, turnaround days, reprocessing days, umlauftage")],
  specialty: [
    exactly(`speciality, specialty, service( line)?, department, fach(gebiet|bereich|abteilung), specialite, especialidade?,
      specialita, specialisme`),
  ],
  canCover: [exactly("can cover, covers, (can )?(substitutes?|stands? in) for, can replace, ersetzt, remplace")],
  substitutionCost: [exactly("substitution cost, cost (of|per) substitution")],
  upkeepPerYear: [
    exactly("(annual |yearly )?(upkeep|maintenance)( cost)?( per year| a year| year)?, wartung, entretien"),
  ],
  openDays: [exactly("(open|opening|operating|working) days, days open")],
  turnaround: [],
  ownership: [],
  loanFee: [],
};

/** Columns that are about a person. They are never guessed, whatever they hold. */
const personal = new RegExp(
  `${
    having(`pat, pt, mrn, dob, born, ssn, nhs, age, sex, gender, (first|last|family|given|full) name, surname, address,
    phone, zip, postcode, record (no|number), vorname, nachname, geb, prenom, apellidos?, cognome, nee? le, ipp, bsn, csn,
    fin, death, diagnosis`).source
  }|pati?ent|pacient|pazient|pacjent|birth|geburt|naissance|nacimiento|nascita|geboorte|nascimento|urodz|fodsel|fodelse`,
);

/** Dates that are not the day of use. */
const otherDate = new RegExp(
  `steril|expir|ablauf|verfall|perempt|caduc|purchas|acqui|kauf|achat|print|export|creat|modif|updat|return|repair|admi[st]|discharg|cancel|void|${having("last, due, report, run, entered, order, ordered, range, end, out, week, month").source}`,
);

const remarks = oneOf(
  "notes?, comments?, remarks?, bemerkung(en)?, kommentar, commentaires?, observaciones, opmerking(en)?",
);

/** Familiar columns that are neither a set type nor a count. */
const bystander = exactly(`(surg )?(case|encounter|log|row|line|scan|visit|account|load|lot|serial)( ?${code}| nbr.*)?,
  (or|room|or room|operating room|theatre|theater|suite|copy|instr barcode)( ${code})?, ${code}, index, (instr |tray |set )?barcode, or suite, (op )?saal, salle, sala, location, site,
  (primary )?surgeon, chirurg(ien)?, operateur, doctor, physician, user, staff, tech(nician)?, nurse, initials, (\\w+ )by,
  week( ${code})?, wk, kw, woche, semaine, semana, quarter, week ?day, day (of week|name), dow, wochentag, shift, holiday,
  ${remarks}, (\\w+ )?(time|duration),
  minutes, hours, cpt code, emergency, elective, urgent, add on, priority, asa, average, avg, mean, max, vendor, manufacturer,
  (instrument|piece) count, pieces, (number|no|#) of (instruments|pieces), weight, blank, min, median, par( level)?,
  returned, requested, available, (total )?(cases|surgeries), loads( run)?, % .*, [mwy]td, cumulative( total)?, active`);

const signOut = exactly(signedOut);
const bareName = exactly(`${called}, ${type}, code`);

/** "Birth Set" and "Outpatient Minor" are set types. */
export const isPersonal = (words: string): boolean => personal.test(words) && !instrumentWords.test(words);
const aboutCase = exactly(`(pati?ent(in|e)?|paciente|paziente|pacjent|pat|pt|case)( ${called}| ${code})?, mrn, dob,
  surgeon, chirurg(ien)?, operateur, doctor, physician`);

/** Labels a case or a person: "Patient", "Surgeon", "Case no". */
export const isAboutCase = (words: string): boolean => aboutCase.test(words);

/** "Patient / Tray" heads a column in which the two take turns. */
export function namesTwoThings(heading: string): boolean {
  const parts = heading.split(/[/>]/).map(headingWords);
  return parts.some(isAboutCase) && parts.some((words) => rankOf("set", words) > 0);
}

export const isOtherDate = (words: string): boolean => otherDate.test(words) && !signOut.test(words);
/** Parts of one day's use, which add up. */
const part = exactly(`[ap] ?m, (day|night|early|late|evening|morning|afternoon|1st|2nd|3rd)s?( shift)?, eve,
  (shift|or|room|theat(re|er)|saal) ?#? ?\\d+, elective, scheduled, emergency, urgent, add ons?, fruh, spat, nacht, matin, soir,
  nuit, manana, tarde, noche`);

const further = /^(second(ary)?|2nd|add(itiona)?l|extra|other) (.+)/;

/** "Additional tray" beside "Tray", or "Secondary procedure" beside "Primary procedure". */
export const isFurtherName = (words: string, first: string): boolean =>
  (["set", "procedure"] as const).some(
    (role) => rankOf(role, first) > 0 && rankOf(role, further.exec(words)?.at(-1) ?? "") >= 8,
  );

export const namesSetsOrProcedures = (words: string): boolean => rankOf("set", words) + rankOf("procedure", words) > 0;
export const isPartOfDay = (words: string): boolean => part.test(words);
export const isStepHeading = (words: string): boolean => step.test(words);
export const isPivotLabels = (words: string): boolean => new RegExp(`^${pivotLabels}$`).test(words);
export const isRemarks = (words: string): boolean => new RegExp(`^${remarks}$`).test(words);
export const isBystander = (words: string): boolean => bystander.test(words);

/** "Name" may be a set type's or a patient's. Only the kind of file, or the column's values, can tell. */
export const isBareName = (words: string): boolean => bareName.test(words);

/** How surely a heading names a role: 0 for not at all, up to 10. */
export function rankOf(role: Role, words: string): number {
  const at = synonyms[role].findIndex((pattern) => pattern.test(words));
  return at < 0 || isPersonal(words) || (role === "date" && at > 0 && isOtherDate(words)) ? 0 : 10 - at;
}

/** Labels a row of a tally that is about the set types, not about a day. */
export const isStatistic = (words: string): boolean =>
  rankOf("owned", words) > 0 || /^(par( level)?|max(imum)?|min(imum)?|peak|mean|median|std ?dev)$/.test(words);

export const roles = Object.keys(synonyms) as Role[];

export const rolesOf = remembering((words: string): Role[] => roles.filter((role) => rankOf(role, words) > 0));

export const isFamiliar = (words: string): boolean =>
  rolesOf(words).length > 0 || isPersonal(words) || isBystander(words);

/** Words that mark a column of set types where no heading does. */
export const instrumentWords =
  having(`${set}, basic, major, minor, lap\\w*, \\w+scop[eyi]\\w*, \\w+tom(y|ie), ortho\\w*,
  retractor, drill, knee, hip, spine, cataract, vascular, hernia, dental, c section, ca?esar\\w+, tonsil\\w*, cranio\\w*, cysto\\w*,
  shoulder, \\w+plast(y|ie), instruments?, \\w+sieb`);
