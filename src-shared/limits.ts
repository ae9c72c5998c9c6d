/** Input past one of these is refused. The manual lists them. */
export const limits = {
  fileBytes: 300 * 1024 * 1024,
  unpackedWorkbookBytes: 500 * 1024 * 1024,
  textRows: 5_000_000,
  workbookRows: 1_100_000,
  sheetCells: 100_000_000,
  setTypes: 25_000,
  nameLength: 200,
  firstDay: "1980-01-01",
  lastDay: "2099-12-31",
  spanYears: 40,
  usesPerDay: 10_000,
  stock: 100_000,
  daysAway: 5,
  money: 1e12,
  /** The uses of a busy day, of two linked set types. Past either, they are planned apart. */
  linkedUses: { sum: 600, product: 20_000 },
  /** What one budget weighs: the ways to buy for a linked pair, and the sets of a type away two days or more. */
  budget: { pairPurchases: 5_000, setsToBuy: 500 },
  modelRequest: { cycleDays: 28, jointCells: 1_000_000, seconds: 60 },
} as const;
