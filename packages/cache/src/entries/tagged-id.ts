/** The id of a tagged entry, unique in its store. Redis keys and lock names contain it, so its format must not change. */
export function taggedId(key: string, tags: readonly string[]): string {
  return JSON.stringify([key, ...tags])
}

export function tagsOfId(id: string): string[] {
  return (JSON.parse(id) as string[]).slice(1)
}

/** Takes the key back out of an id that `TagScope.idOf` made. */
export function keyOfId(id: string): string {
  return id.startsWith(':') ? id.slice(1) : (JSON.parse(id) as string[])[0]!
}
