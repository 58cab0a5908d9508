/**
 * Tells whether the wording on a page is still the wording on the server. It is not a security
 * check.
 */
export function wordingChecksum({
  commitments,
  consent,
  regulationVersion = '',
}: {
  commitments: string[]
  consent: string
  regulationVersion?: string
}): string {
  let hash = 0
  for (const character of commitments.join() + consent + regulationVersion) {
    hash = (Math.imul(hash, 31) + character.charCodeAt(0)) | 0
  }
  return (hash >>> 0).toString(36)
}
