import { encode, type QrCodeGenerateResult } from 'uqr'

export function qrModules(payload: string): QrCodeGenerateResult {
  // The standard asks for a quiet zone of four modules.
  return encode(payload, { ecc: 'M', border: 4 })
}
