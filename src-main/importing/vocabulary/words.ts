/** Text as it is matched against known words: lower case, no accents, one space for any punctuation. */
export function plainWords(text: string): string {
  return text
    .slice(0, 300)
    .normalize("NFD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#%]+/gu, " ")
    .trim();
}

/** Alternatives written with commas, as a group of a regular expression. */
export const oneOf = (list: string): string =>
  `(?:${list
    .trim()
    .split(/\s*,\s*/)
    .join("|")})`;

/** Matches text that is one of the alternatives and no more. */
export const exactly = (list: string): RegExp => new RegExp(`^${oneOf(list)}$`);

/** Matches text that has one of the alternatives as whole words. */
export const having = (list: string): RegExp => new RegExp(`(?:^| )${oneOf(list)}(?: |$)`);

/** Remembers a function's result for each argument. A log repeats the same few values many times over. */
export function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size > 100_000) known.clear();
      // A field is a view into a long piece of the file. A copy is quicker to compare, and lets that piece go.
      const own = typeof key === "string" ? structuredClone(key) : key;
      known.set(own, (value = compute(own)));
    }
    return value;
  };
}
