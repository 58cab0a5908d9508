export function givenName(name: string): string {
  return name.slice(name.lastIndexOf(' ') + 1)
}

/** Vietnamese lists are ordered by given name, which comes last. */
export function givenNameFirst(name: string): string {
  return `${givenName(name)} ${name}`
}

export function byGivenName<Named extends { name: string }>(people: readonly Named[]): Named[] {
  const { compare } = new Intl.Collator('vi')
  return people
    .map((person) => ({ person, key: givenNameFirst(person.name) }))
    .sort((one, other) => compare(one.key, other.key))
    .map(({ person }) => person)
}
