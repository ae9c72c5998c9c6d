/** Input past one of these is refused. The manual lists them. */
export const limits = {
  fileBytes: 300 * 1024 * 1024,
  /** Node reads no larger file in one piece. */
  backupBytes: 2000 * 1024 * 1024,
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
  /** The ways to buy for a linked pair that one budget weighs. */
  budget: { pairPurchases: 5_000 },
  modelRequest: { cycleDays: 28, jointCells: 1_000_000, seconds: 60 },
} as const;
