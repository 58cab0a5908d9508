import { useEffect, useState } from 'preact/hooks'

let mayLeave: (() => boolean) | undefined

/** While it is set, the page stays where it is unless `ask` agrees. */
export function guardHash(ask: typeof mayLeave): void {
  mayLeave = ask
}

/** The URL's fragment without its `#`. Pages keep their place there, where no server sees it. */
export function useHash(): string {
  const [hash, setHash] = useState(location.hash)
  useEffect(() => {
    function follow(event?: HashChangeEvent): void {
      if (event && mayLeave && !mayLeave()) {
        history.pushState(null, '', event.oldURL)
      }
      setHash(location.hash)
    }
    follow()
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [])
  return hash.slice(1)
}
