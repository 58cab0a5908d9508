/** The real database, in which one call can be made to fail before or after it takes effect. */
export function faultyDatabase(real) {
  let fault
  async function call(work) {
    const strikes = fault && (fault.callsLeft-- === 0 || fault.struck)
    if (!strikes) {
      return work()
    }
    const takesEffect = fault.when === 'after' && !fault.struck
    const { message } = fault
    fault.struck = true
    if (takesEffect) {
      await work()
    }
    throw new Error(message)
  }
  const wrap = (statement) => ({
    statement,
    bind: (...values) => wrap(statement.bind(...values)),
    ...Object.fromEntries(
      ['first', 'all', 'raw', 'run'].map((name) => [
        name,
        (...rest) => call(() => statement[name](...rest)),
      ]),
    ),
  })
  return {
    db: {
      prepare: (sql) => wrap(real.prepare(sql)),
      batch: (statements) => call(() => real.batch(statements.map(({ statement }) => statement))),
      exec: (sql) => call(() => real.exec(sql)),
    },
    /** Runs `work` with its calls failing from this index on, and says whether it got that far. */
    async failing(index, when, work, { message = 'D1_ERROR: Network connection lost.' } = {}) {
      fault = { callsLeft: index, when, message, struck: false }
      const response = await work()
      const { struck } = fault
      fault = undefined
      return { response, struck }
    },
  }
}
