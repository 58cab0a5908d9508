export const MEGABYTE = 1024 * 1024

/** Every limit the product states. Input past one is refused with a message that names it. */
export const LIMITS = {
  people: 20_000,
  companyProgrammes: 100,
  companyHoldings: 100_000,
  logoBytes: 200_000,
  fileBytes: 10 * MEGABYTE,
  unzippedBytes: 100 * MEGABYTE,
  statementLines: 50_000,
  sheetRows: 60_000,
  sheetColumns: 200,
  fileCells: 1_000_000,
  fileCharacters: 12_000_000,
  cellCharacters: 300,
  findings: 2_000,
  rulesBytes: 500_000,
  formulaCharacters: 2_000,
  formulaLevels: 50,
  /** The longest chain of named steps in which each uses the next. */
  stepLevels: 30,
  /** The longest numerator or denominator of an intermediate figure. */
  figureDigits: 300,
  shares: 10_000_000_000,
  /** The 13 digits of a VietQR amount. */
  dong: 9_999_999_999_999,
} as const
