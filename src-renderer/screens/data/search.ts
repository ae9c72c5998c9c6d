const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The rows that hold every word of the search, in any order, whatever the case or accents. */
export function matching<Row>(
  rows: readonly Row[],
  search: string,
  textsOf: (row: Row) => (string | null)[],
): readonly Row[] {
  const words = plain(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => {
    const text = plain(textsOf(row).join(" "));
    return words.every((word) => text.includes(word));
  });
}
