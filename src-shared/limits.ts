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
  modelRequest: { cycleDays: 28, jointCells: 1_000_000, seconds: 60 },
} as const;
