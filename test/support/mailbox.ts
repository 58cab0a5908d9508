/** Bindings with a mailer that keeps what it is given. `refuse` can throw for a message. */
export function mailbox(refuse) {
  const letters = []
  async function send(letter) {
    await refuse?.(letter)
    letters.push(letter)
  }
  return { letters, environment: { ESOP_MAIL_FROM: 'esop@example.com', EMAIL: { send } } }
}
