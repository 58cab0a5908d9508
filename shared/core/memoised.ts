const MOST_REMEMBERED = 5_000

/** A list repeats its titles and figures many times, and each is worked out once. */
export function memoised<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    const found = known.get(key)
    if (found !== undefined || known.has(key)) {
      return found as Value
    }
    const value = work(key)
    if (typeof key !== 'object' && known.size < MOST_REMEMBERED) {
      known.set(key, value)
    }
    return value
  }
}
