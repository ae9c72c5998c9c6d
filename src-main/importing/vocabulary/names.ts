import { exactly, having, oneOf, plainWords } from "./words.ts";

// Whether names read like those of set types, of their groups, or of people.

export const setWord =
  oneOf(`(instrument |instr |surgical )?(set|tray|kit)s?, container, instrumentset, (instrumenten)?siebe?,
  plateaux?, boites?, compositions?, bandejas?, cajas?, sets? de instrumental, vassoi?o?, cestello, (instrumenten)?net,
  netten, caixas?, zestawu?, galler, bakke, brikke, kori, cajas? de instrumental`);

/** Words that mark a column of set types where no heading does. */
export const instrumentWords =
  having(`${setWord}, basic, major, minor, lap\\w*, \\w+scop[eyi]\\w*, \\w+tom(y|ie), ortho\\w*,
  retractor, drill, knee, hip, spine, cataract, vascular, hernia, dental, c section, ca?esar\\w+, tonsil\\w*, cranio\\w*, cysto\\w*,
  shoulder, \\w+plast(y|ie), instruments?, \\w+sieb`);

/** What set types are grouped by. */
export const specialty = exactly(
  `(ortho(pa?edi(cs?|e))?|general|gen|(ob ?)?gyn(a?ecology|akologie)?|ob|obstetrics|uro(log(y|ie))?|neuro(surgery|chirurgie)?|ent|hno|orl|eyes?|ophthalm\\w+|cardi(ac|ology|othoracic|ovascular)|cv|thoracic|vascular|plastics?|podiatry|spine|trauma|dental|oral|robotics?|pa?ediatrics?|endo(scopy)?|colorectal|transplant|chirurgie|allgemein\\w*|main or|day surgery|loaners?|other|misc(ellaneous)?)( surgery| services?)?`,
);

/** What a set type may be an instance of, in a column headed "Type". */
export const classOfSet =
  exactly(`(instrument |loaner )?(set|tray|kit)s?, container, instruments?, single, peel pack, wrapped, rigid,
  loan(er)?, owned, consign\\w+, in house, hospital, vendor, reusable, standard, suppl(y|ies), equipment, implants?`);

export const siteWords = having(
  "campus, hospital, site, cent(er|re), clinic, asc, pavilion, klinik\\w*, hopital, north, south, east, west, downtown",
);

/** A "Site" may be the part of the body. */
export const bodyParts = having(
  "left, right, bilat\\w*, l, r, n a, abdom\\w+, knee, hip, eye, ear, chest, shoulder, spine, neck, hand, foot, arm, leg, breast, pelvis, groin",
);

export const ownerships = {
  owned: exactly("own(ed)?, hospital( owned)?, in house, house, purchased, eigen(tum)?, propriete, propio"),
  consigned: exactly("consign\\w+, on consignment, konsignation\\w*, depot, deposito"),
  loaner: exactly("loan(er|ed)?s?, on loan, vendor, borrowed, rent(al|ed), leih\\w*, pret, prestamo"),
};

/** In the place of a surgeon's name, these mark a procedure's general card. */
export const anySurgeon = exactly(
  "(any|all)( surgeons?)?, general, generic, default, standard, none, n a, alle, tous, todos, ",
);

export const namesInstrument = (name: string): boolean => instrumentWords.test(plainWords(name));

/** "Jane Doe", "Doe, J", "Dr Doe" or "J. Doe", and not "Type A". */
function looksLikePerson(name: string): boolean {
  const text = name.trim();
  const words = text.split(/[\s,.]+/).filter(Boolean);
  const isWords = words.length >= 2 && words.length <= 4 && words.every((word) => /^\p{L}[\p{L}'’-]*$/u.test(word));
  return isWords && !/^\p{L}+ \p{L}$/u.test(text);
}

function shareOfDistinct(names: readonly string[], test: (name: string) => boolean): number {
  const distinct = [...new Set(names)];
  return distinct.filter(test).length / (distinct.length || 1);
}

/** Not enough to tell a column of set types by, but enough to tell it from one of people. */
const surgicalWords =
  having(`small, large, mini, micro, frag\\w*, general, open, heart, chest, eye, ear, nose, neck, hand, foot, bone, soft tissue,
  plastics?, neuro\\w*, gyn\\w*, uro\\w*, cardi\\w+, thora\\w+, trauma, power, forceps, clamps?, scissors, saws?, screws?, plates?, scopes?, cannulas?, cesar\\w+, ped(s|iatric), allgemein, gro(ß|ss), klein, knie, huft\\w*, tep`);

export const readsSurgical = (name: string) => namesInstrument(name) || surgicalWords.test(plainWords(name));

/** Whether so few of the names are about surgery that they could all be something else. */
export const saysLittle = (names: readonly string[]): boolean => shareOfDistinct(names, readsSurgical) < 0.15;

/** Surgeons, staff and patients who come again are tallied too. */
export const mayBePeople = (names: readonly string[]): boolean =>
  shareOfDistinct(names, looksLikePerson) >= 0.6 && saysLittle(names);

const hasPersonsForm = (name: string) => /,|^(dr|mrs?|ms|miss|prof)\b|\b\p{L}\./iu.test(name);

/** "Doe, Jane", "Dr Doe" or "J. Doe". */
export const isPerson = (name: string): boolean =>
  looksLikePerson(name) && hasPersonsForm(name) && !readsSurgical(name);

export const arePeople = (names: readonly string[]): boolean =>
  mayBePeople(names) && shareOfDistinct(names, hasPersonsForm) >= 0.6;

const place = having("or, cent(er|re), clinic, department, dept, service, surgery, suite, unit, theat(re|er)s?");

/** "Major Basic", and not a specialty or a site such as "Ortho" or "Ortho Center". */
export const areSetTypes = (names: readonly string[]): boolean =>
  shareOfDistinct(
    names,
    (name) => namesInstrument(name) && /[ -]/.test(name.trim()) && !place.test(plainWords(name)),
  ) >= 0.3;
