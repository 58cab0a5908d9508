import { useEffect, useState } from 'preact/hooks'

/** The URL's fragment without its `#`. Pages keep their place there, where no server sees it. */
export function useHash(): string {
  const [hash, setHash] = useState(location.hash)
  useEffect(() => {
    const follow = (): void => setHash(location.hash)
    follow()
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [])
  return hash.slice(1)
}
