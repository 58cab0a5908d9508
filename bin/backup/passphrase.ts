// An encrypted backup is an age file (age-encryption.org), which the `age` command opens too.
import { open } from 'node:fs/promises'
import { Readable } from 'node:stream'
import { CommandError } from '../failure.ts'

type Bytes = AsyncIterable<Uint8Array>

const MARK = 'age-encryption.org/'

export function passphrase(): string | undefined {
  return process.env.ESOP_BACKUP_PASSPHRASE?.normalize() || undefined
}

export const protection = (): string => (passphrase() ? 'encrypted' : 'unencrypted')

const webStream = (bytes: Bytes): ReadableStream<Uint8Array> =>
  Readable.toWeb(Readable.from(bytes)) as ReadableStream<Uint8Array>

/** As it is, where there is no passphrase. */
export async function* encrypted(plain: Bytes): Bytes {
  const words = passphrase()
  if (!words) {
    return yield* plain
  }
  const encrypter = new (await import('age-encryption')).Encrypter()
  encrypter.setPassphrase(words)
  yield* await encrypter.encrypt(webStream(plain))
}

/** A file's bytes, decrypted if they need to be. */
export async function* decrypted(path: string): Bytes {
  const file = await open(path)
  try {
    const { buffer: start } = await file.read(Buffer.alloc(MARK.length), 0, MARK.length, 0)
    const bytes = file.createReadStream({ start: 0, autoClose: false })
    if (String(start) !== MARK) {
      return yield* bytes
    }
    const decrypter = new (await import('age-encryption')).Decrypter()
    decrypter.addPassphrase(passphrase() ?? '')
    yield* await decrypter.decrypt(webStream(bytes)).catch((thrown: Error) => {
      throw thrown.message.startsWith('no identity matched')
        ? new CommandError(
            `“${path}” is encrypted, and ESOP_BACKUP_PASSPHRASE is missing or does not open it. Nothing was restored.`,
          )
        : thrown
    })
  } finally {
    await file.close()
  }
}
