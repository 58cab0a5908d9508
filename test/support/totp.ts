import { createHmac } from 'node:crypto'

/** RFC 6238, as an authenticator app works it out from a base32 secret. */
export function totpCode(secret, stepsAhead = 0) {
  const bits = [...secret.replace(/=/g, '')]
    .map((letter) =>
      'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'),
    )
    .join('')
  const key = Uint8Array.from(bits.match(/.{8}/g), (byte) => Number.parseInt(byte, 2))
  const counter = new DataView(new ArrayBuffer(8))
  counter.setUint32(4, Math.floor(Date.now() / 30_000) + stepsAhead)
  const digest = createHmac('sha1', key).update(new Uint8Array(counter.buffer)).digest()
  return String((digest.readUInt32BE(digest[19] & 15) & 0x7fffffff) % 1e6).padStart(6, '0')
}
