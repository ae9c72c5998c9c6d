/** The names of the characters from 160 to 255, in order. */
const latin1Names = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2
  sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring
  AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash
  Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc
  euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute
  thorn yuml`;

const entities = new Map([
  ...Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", euro: "€", trade: "™", Prime: "″" }),
  ...Object.entries({ ndash: "–", mdash: "—", lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”", hellip: "…" }),
  ...Object.entries({ OElig: "Œ", oelig: "œ", Scaron: "Š", scaron: "š", ensp: " ", emsp: " ", thinsp: " " }),
  ...Object.entries({
    bull: "•",
    prime: "′",
    minus: "−",
    le: "≤",
    ge: "≥",
    mu: "μ",
    zwnj: "",
    zwj: "",
    lrm: "",
    rlm: "",
  }),
  ...latin1Names.split(/\s+/).map((name, index) => [name, String.fromCharCode(160 + index)] as const),
]);

/** Turns the `&amp;` and `&#233;` of XML and HTML into characters. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:#(\d{1,7}|[xX][\da-fA-F]{1,6})|(\w{2,8}|nbsp))(?:;|(?<=&nbsp))/g,
    (whole, code?: string, name?: string) => {
      if (code === undefined) return entities.get(name ?? "") ?? entities.get(name?.toLowerCase() ?? "") ?? whole;
      const point = Number(`0${code}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}

const attributePatterns = new Map<string, RegExp>();

/** The value of an attribute, with or without a namespace, in the text of a tag. */
export function attribute(tag: string, name: string): string | undefined {
  let pattern = attributePatterns.get(name);
  if (!pattern) {
    pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i");
    attributePatterns.set(name, pattern);
  }
  const value = pattern.exec(tag)?.slice(1).join("");
  return value === undefined ? undefined : decodeEntities(value);
}

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

/** The opening tags of every element with this name. */
export const tagsNamed = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])(?:[^<>"]|"[^<"]*")*>`, "g")) ?? [];

/** What the first element with this name holds. */
export const contentOf = (xml: string, name: string): string =>
  new RegExp(`<(?:\\w+:)?${name}(?:\\s[^<>]*)?(?<!/)>([^]*?)(?:</(?:\\w+:)?${name}>|$)`).exec(xml)?.[1] ?? "";
