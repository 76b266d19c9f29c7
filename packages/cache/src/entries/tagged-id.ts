/** Names a tagged entry among all those of its store. Redis keys and lock names hold it, so it must not change. */
export function taggedId(key: string, tags: readonly string[]): string {
  return JSON.stringify([key, ...tags])
}

export function tagsOfId(id: string): string[] {
  return (JSON.parse(id) as string[]).slice(1)
}

/** The key in an id of `TagScope.idOf`. */
export function keyOfId(id: string): string {
  return id.startsWith(':') ? id.slice(1) : (JSON.parse(id) as string[])[0]!
}
