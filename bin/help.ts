import { PRESETS } from '../shared/presets/index.ts'

export const HELP = `Usage: esop-vn COMMAND [OPTIONS]

esop-vn serve
  Runs the whole product on this machine.
  --no-demo           Start a new data folder empty, as a restore needs
  --verbose           Log every request, and not only the failures

esop-vn allocate --preset ID FILE
  Divides shares among a staff list: .xlsx, .xls, .docx, CSV, HTML or .json.
  --preset ID         ${PRESETS.map(({ id }) => id).join(', ')}
  --rules FILE        A rule document, instead of the preset's
  --pool SHARES       The shares to divide, instead of the preset's
  --price DONG        The price of a share in --out, instead of the preset's
  --mapping FILE      JSON that says what a sheet, column, row or value is
  --explain           Give the steps behind each figure
  --lang vi|en        The language of the result and its findings (vi)
  --json              Print the answer of POST /api/v1/allocations
  --out FILE.xlsx     Also write a spreadsheet with every step (.xlsx or .csv)

esop-vn backup FILE
esop-vn restore FILE
  Saves all of a running deployment's data, or loads it into an empty one.
  --url URL           The deployment, whose key is in ESOP_ADMIN_KEY.
                      Without it, the one that “serve” runs here

esop-vn --help | --version

Environment:
  PORT (8787), ESOP_HOST (127.0.0.1), ESOP_DATA_DIR (.data),
  ESOP_ADMIN_KEY, ESOP_SECRET (both made and kept in the data folder if unset),
  ESOP_PUBLIC_URL, ESOP_TRUSTED_PROXY (behind a proxy), ESOP_DATA_LOCATION,
  ESOP_SMTP_URL, ESOP_MAIL_FROM (email),
  ESOP_BACKUP_DIR (daily backups), ESOP_BACKUP_PASSPHRASE (encrypts backups)`
