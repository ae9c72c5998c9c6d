// The slow, obvious shelves that the walk and the ranks are held against.

/** The shortages of each open day, from a full shelf: the paper's Appendix B, for any days away. */
export function dailyShortages(demands, stock, daysAway) {
  const used = [];
  return Array.from(demands, (demand, day) => {
    const away = used.slice(Math.max(0, day - daysAway)).reduce((total, sets) => total + sets, 0);
    used.push(Math.min(demand, stock - away));
    return demand - used[day];
  });
}

/** For each side and use, the side that served it, or -1. Each side is `{ need, back, stock, changes?, borrowedBack? }`. */
export function plainWalk(sides) {
  const out = sides.map(() => []);
  const servedBy = sides.map(({ need }) => Array.from(need, () => -1));
  const uses = sides.flatMap(({ need, back }, side) =>
    Array.from(need, (at, use) => ({ side, use, at, back: back[use] })),
  );
  const byMoment = Map.groupBy(
    uses.sort((a, b) => a.at - b.at || a.back - b.back),
    ({ at }) => at,
  );
  for (const [now, due] of byMoment) {
    const take = (from, back) => {
      const { stock, changes = [] } = sides[from];
      out[from] = out[from].filter((minute) => minute > now);
      const owned = changes.reduce((total, { at, change }) => total + (at <= now ? change : 0), stock);
      return out[from].length < owned && out[from].push(back) > 0;
    };
    for (const { side, use, back } of due) if (take(side, back)) servedBy[side][use] = side;
    for (const { side, use } of due) {
      const { borrowedBack } = sides[side];
      if (servedBy[side][use] < 0 && borrowedBack && take(1 - side, borrowedBack[use])) servedBy[side][use] = 1 - side;
    }
  }
  return servedBy;
}
