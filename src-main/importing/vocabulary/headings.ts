import { setTypeLabels, type SetType } from "../../../src-shared/model/set-type.ts";
import { instrumentWords, setWord } from "./names.ts";
import { exactly, having, oneOf, plainWords, remembering } from "./words.ts";

// Headings in English, German, French, Spanish, Italian, Dutch, Portuguese, Polish and the Nordic languages, and as
// tracking and operating room systems name them. They are written as `headingWords` leaves them.

/** "Patient status" and "Qty per patient" are a status and a quantity, while "Patient name" stays what it is. */
const aboutNoPatient =
  /^(?:in ?|out ?)?(?:patient|pt) (?=((\w+ )?status|qty|quantity|procedure|in|out|into|enters?|exits?|left|leaves|wheels|time (in|out))\b)| (?:per|each|by) (?:patient|pt)$/;

/** `SurgeryDate`, `SURGERY_DATE` and `Surgery date (dd/mm/yyyy)` are the same words, as are Epic's `X_C_NAME` and X. */
export const headingWords = remembering((heading: string): string => {
  const spaced = heading.slice(0, 300).replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}(?!s\b)\p{Ll})/gu, " ");
  const bare = plainWords(spaced.replace(/\(s\)/gi, "s").replace(/\([^()]*\)|\[[^[\]]*\]/g, " ")) || plainWords(spaced);
  return bare
    .replace(/^(count of|anzahl von|cuenta de) .*/, "count")
    .replace(/ (c name|yn|y n|ind|flag|usd|eur|gbp|chf|%)$|^(sum of|summe von|somme de|suma de|som van) (?=\w)/g, "")
    .replace(aboutNoPatient, "")
    .replace(/ ?#/g, " #")
    .trim();
});

const set = setWord;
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
const signedOut = `(${set} )?${oneOf(`${date} (out|issued|used), out ${date}, (check(ed)?|sign(ed)?) ?out( ${date})?`)}`;
const pivotLabels = oneOf("row labels, zeilenbeschriftungen, etiquettes de lignes, etiquetas de fila, rijlabels");
const step =
  exactly(`(scan|event|activity|transaction|action|movement|process|step) (type|name|desc(ription)?), event, direction, step, process( step)?, activity,
  action, transaction, movement, stage, scan point, (prozess|arbeits)?schritt, vorgang, ereignis, aktion, etape, evenement,
  mouvement, etapa, evento, movimiento, fase, (proces)?stap, handeling`);

type MainRole = "date" | "set" | "procedure" | "quantity" | "status" | "shortage" | "month" | "year" | ListRole;
export type Role = MainRole | keyof typeof details;
export type ListRole = Exclude<keyof SetType, "name">;

export const setFields = Object.keys(setTypeLabels).filter((field) => field !== "name") as ListRole[];

/** For each role, the surest headings first. */
const synonyms: Record<MainRole, RegExp[]> = {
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
      "((case|surgery|procedure) )?(state|outcome|disposition), (case )?progress, etat, situacao, tila, (is |case )?(void(ed)?|cancell?ed|deleted)( flag)?, storniert, storno, annulee?",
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
  turnaround: [
    exactly("(turn ?around|reprocessing|tat)( time)?( in)?( hours| hrs| h)?, umlaufzeit, aufbereitungszeit"),
  ],
  ownership: [
    exactly("owner ?ship( type)?, owned or loaner, eigentum, besitz, propriete, propiedad, proprieta, eigendom"),
  ],
  loanFee: [
    exactly("(loan|loaner|rental|consignment) (fee|charge)s?( per use)?, fee per use, leihgebuhr, leihpauschale"),
  ],
};

const place = oneOf("wheels, room, or, theat(re|er), patient");
const moment = oneOf(`${date}, time, tm, ts, at`);
const timed = (event: string) => exactly(`(actual )?${oneOf(event)}( ${moment})?, ${moment}( of)? ${oneOf(event)}`);
const staged = (stage: string, event: string) => timed(`(${oneOf(stage)} ?)?${oneOf(event)}`);
const [begins, ends] = [
  "start(s|ed)?, begin(n|s|ning)?, from, anfang, von, debut, inicio, inizio, aanvang, poczatek",
  "end(s|ed|e)?, finish(ed)?, stop(ped)?, to, until, bis, final, fine, einde?, fim, slutt?, koniec, ((heure|hora)( de)? )?fin",
];
const [actual, planned] = [
  `${use}, ana?es\\w*, heure( de)?, hora( de)?, ora`,
  "sched(uled)?, planned, booked, est(imated)?, plan",
];
const surgeon =
  oneOf(`surgeon, chirurg(ien|o)?, operateur, operator, cirujano, cirurgiao, kirurg, doctor, dr, physician,
  consultant, attending, provider, card owner`);

/** What a row may say beyond its date, set type and count. Starts and ends of one rank belong together. */
const details = {
  start: [
    timed(`${place} in, in(to)? (the )?${place}, ar+iv(e|ed|al)( (at|in))? ${place}, enters? ${place}, saal ?ein(tritt)?,
      entree( en)? salle, entrada( a| en)? quirofano, einschleusung`),
    staged(actual, `${begins}, startzeit, starttijd, starttid`),
    timed(
      `(${set} )?((check|sign|scann?)(ed)? ?)?(${moment} )?out, issued?, picked, pulled, sent, ausgabe, sortie, salida`,
    ),
    timed("incision, cut, knife to skin, schnitt(zeit)?, used, opened"),
    timed(`${oneOf(planned)} ${oneOf(`${begins}, time`)}`),
    exactly(`((${use}|scan|scanned|event|log|transaction) )?(time|time ?stamp|date ?time), scanned( at| on)?, time of (day|use|scan|surgery),
      (uhr|scan)?zeit(punkt|stempel)?, heure, hora, ora, tijd(stip)?, tid, klokkeslett, godzina`),
  ],
  end: [
    timed(`${place} out, out (of )?(the )?${place}, depart(ed|ure)?( from)? ${place}, (left|leaves|exits?) ${place},
      saal ?aus(tritt)?, sortie( de)? salle, salida( de)? quirofano, ausschleusung`),
    staged(actual, `${ends}, endzeit, eindtijd, sluttid`),
    timed(
      `(${set} )?((check|sign|scann?)(ed)? ?)?(${moment} )?in, return(ed)?, back, ruckgabe, retour, entree, entrada`,
    ),
    timed("clos(e|ed|ure), naht(zeit)?"),
    staged(planned, ends),
  ],
  endDate: [exactly(`(end|return|finish)(ed)? date, (${set} )?date (in|out|returned|back), (in|out) date, enddatum`)],
  duration: [
    exactly(`(actual )?((${use}|room|in room) )?(duration|length|minutes|mins?|hours|hrs)( in)?( minutes| mins?| hours| hrs)?,
      (op ?)?dauer, duree, duracion, durata, duur, duracao, varighet`),
    exactly(`(actual |total )?(${use}|room|elapsed) time, ${oneOf(planned)} (time|duration|minutes|length)`),
  ],
  case: [
    exactly(
      `(surg |surgery |surgical |or |op )?case( ?${code}| nbr.*| key)?, (op|fall) ?(nr|nummer|id), (n|no|numero)( d| de)? (intervention|cas|caso)`,
    ),
    exactly(`(or )?(log|surgery|operation|booking|encounter|visit|episode) ?(${code}|nbr.*), encounter`),
  ],
  surgeon: [exactly(`(primary |lead |main |attending |operating )?${surgeon}( (last |full )?${called}| ${code}| 1)?`)],
  block: [
    exactly(`(or |surgeon |service )?block( ${called}| ${code}| owner)?, session, vacation`),
    exactly("(surgery |surgical |or )?team, equipe"),
    exactly(
      `(or|room|or room|operating room|theat(re|er)|(or )?suite|(op )?saal|salle|sala|quirofano)( ${code}| ${called})?`,
    ),
  ],
  site: [
    exactly(`(hospital )?(facility|campus|hospital|site)( ${called}| ${code})?, entity, standort, krankenhaus, klinik(um)?, haus,
      etablissement, hopital, centro, sede, ospedale, presidio, ziekenhuis, vestiging, sjukhus, sykehus, szpital`),
    exactly(`(or )?(location|locatie|cent(er|re)|building)( ${called})?`),
  ],
  copy: [
    exactly(`(\\w+ )?(bar ?code|serial|rfid|udi)( ?${code})?, (asset|copy|instance|unit)( tag| ${code}), copy, tag ${code}, s ?n, seriennummer,
      inventarnummer, code barres?, (numero|n|no) de serie, codigo de barras`),
    exactly(`${set} ?(id|no|nr|number|#|index|tag)`),
  ],
  hold: [
    exactly("(on )?hold( only)?, held, prn, open (or )?hold, hold (or )?open, (have )?available, stand ?by, reserve"),
  ],
  opened: [exactly("(share |% |percent )?opened( share| rate)?, open rate")],
};

/** Columns that are about a person. They are never guessed, whatever they hold. */
const personal = new RegExp(
  `${
    having(`pat, pt, mrn, dob, born, ssn, nhs, age, sex, gender, (first|last|family|given|full) name, surname, address,
    phone, zip, postcode, record (no|number), vorname, nachname, geb, prenom, apellidos?, cognome, nee? le, ipp, bsn, csn,
    fin, account, acct, death, diagnosis`).source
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
  ${remarks}, (\\w+ )?(time|duration|minutes|mins),
  minutes, hours, cpt code, emergency, elective, urgent, add on, priority, asa, average, avg, mean, max, vendor, manufacturer,
  (instrument|piece) count, pieces, (number|no|#) of (instruments|pieces), weight, blank, min, median, par( level)?,
  returned, requested, available, (total )?(cases|surgeries), loads( run)?, % .*, [mwy]td, cumulative( total)?, active`);

/** What else a heading may tell of its column. */
const traits = {
  bystander,
  step,
  remarks: exactly(remarks),
  pivotLabels: exactly(pivotLabels),
  /** "Name" may be a set type's or a patient's. Only the kind of file, or the column's values, can tell. */
  bareName: exactly(`${called}, ${type}, code`),
  /** A number of anything, a patient's too. */
  code: exactly(code),
  /** A "Description" may describe anything. */
  vague: exactly("descr\\w*, bezeichnung, designation, omschrijving"),
  /** Labels a case or a person: "Patient", "Surgeon", "Case no". */
  aboutCase: exactly(`(pati?ent(in|e)?|paciente|paziente|pacjent|pat|pt|case)( ${called}| ${code})?, mrn, dob,
    surgeon, chirurg(ien)?, operateur, doctor, physician`),
  /** Parts of one day's use, which add up. */
  partOfDay: exactly(`[ap] ?m, (day|night|early|late|evening|morning|afternoon|1st|2nd|3rd)s?( shift)?, eve,
    (shift|or|room|theat(re|er)|saal) ?#? ?\\d+, elective, scheduled, emergency, urgent, add ons?, fruh, spat, nacht, matin,
    soir, nuit, manana, tarde, noche`),
  /** May hold statuses, or anything else. */
  maybeStatus: exactly(
    "((record|entry|line|row|use|usage) )?(type|typ|kind), art, flags?, mark(er)?, indicator, result, reason, code",
  ),
  /** May hold the steps of a set's round. */
  station: /location|area|station|zone|place|department|\bort\b|standort|lieu/,
  /** Says where a set is now, and not where it was scanned. */
  present: /current|last|home|storage/,
  tookPlace: exactly(`(was )?(used|opened|performed|completed), verwendet, benutzt, durchgefuhrt, (utilis|realis)ee?,
    (usad|utilizad|realizad|utilizzat|eseguit)[oa], gebruikt, uitgevoerd`),
  cancelling: /void|cancel|delet|storn|annul/,
  reason: /reason|grund|motif|motivo/,
  kindOfItem: having("type, typ, category, class, kind, art, group"),
  card: having("card, version, variant"),
  quantityLike: /\b(qty|quantity|anzahl|menge)/,
  /** Counts the sets that were short too. */
  demand: /demand|needed|required|requested/,
  money: having("(cost|price|charge|rate|fee)s?"),
  instrument: exactly("instrument( name| desc(ription)?)?"),
  /** Where dates with dots are always day first. */
  continental: /datum|dato|fecha|\b(data|tag|dag|pvm)\b|paiva/,
  forecast: having(
    "(fore|pre)?cast\\w*, predict\\w+, project\\w+, expected, estimate\\w*, budget\\w*, actuals?, lag ?\\d*, prognose",
  ),
  /** Rows of a tally that are about its days. */
  aboutDays: exactly("((total|number of|no of|#) )?cases, initials, (checked|counted|entered) by, notes?, comments?"),
};

export const isHeaded = (trait: keyof typeof traits, words: string): boolean => traits[trait].test(words);

const signOut = exactly(signedOut);
const surgeonsName = exactly(`${surgeon} (first|last|full) name`);

/** "Birth Set" and "Outpatient Minor" are set types. */
export const isPersonal = (words: string): boolean =>
  personal.test(words) && !instrumentWords.test(words) && !surgeonsName.test(words) && !details.end[1].test(words);

/** "Patient / Tray" heads a column in which the two take turns. */
export function namesTwoThings(heading: string): boolean {
  const parts = heading.split(/[/>]/).map(headingWords);
  return parts.some((words) => isHeaded("aboutCase", words)) && parts.some((words) => rankOf("set", words) > 0);
}

export const isOtherDate = (words: string): boolean => otherDate.test(words) && !signOut.test(words);

const further = /^(second(ary)?|2nd|add(itiona)?l|extra|other) (.+)/;

/** "Additional tray" beside "Tray", or "Secondary procedure" beside "Primary procedure". */
export const isFurtherName = (words: string, first: string): boolean =>
  (["set", "procedure"] as const).some(
    (role) => rankOf(role, first) > 0 && rankOf(role, further.exec(words)?.at(-1) ?? "") >= 8,
  );

export const namesSetsOrProcedures = (words: string): boolean => rankOf("set", words) + rankOf("procedure", words) > 0;

const ranksOf: Record<Role, RegExp[]> = { ...synonyms, ...details };

/** How surely a heading names a role: 0 for not at all, up to 10. */
export function rankOf(role: Role, words: string): number {
  const at = ranksOf[role].findIndex((pattern) => pattern.test(words));
  return at < 0 || isPersonal(words) || (role === "date" && at > 0 && isOtherDate(words)) ? 0 : 10 - at;
}

/** Labels a row of a tally that is about the set types, not about a day. */
export const isStatistic = (words: string): boolean =>
  rankOf("owned", words) > 0 || /^(par( level)?|max(imum)?|min(imum)?|peak|mean|median|std ?dev)$/.test(words);

/** The roles that tell what kind of table a heading belongs to. */
export const rolesOf = remembering((words: string) =>
  (Object.keys(synonyms) as MainRole[]).filter((role) => rankOf(role, words) > 0),
);

/** Words such as "Out" and "Pulled" name a time only over times, so they make no heading familiar. */
const isDetail = (words: string) =>
  (["duration", "case", "surgeon", "block", "site", "copy"] as const).some((role) => rankOf(role, words) > 0);

export const isFamiliar = remembering(
  (words: string) => rolesOf(words).length > 0 || isPersonal(words) || bystander.test(words) || isDetail(words),
);

/** Whether a heading over counts would be a set type's name. */
export function namesSetAcross(words: string): boolean {
  if (words === "" || bystander.test(words) || isPersonal(words) || isHeaded("bareName", words)) return false;
  const hasRole = rolesOf(words).some((role) => role !== "set" && role !== "procedure");
  return !hasRole || (instrumentWords.test(words) && rankOf("quantity", words) === 0);
}
