/** Names a tagged entry among all those of its store. Redis keys and lock names hold it, so it must not change. */
export function taggedId(key: string, tags: readonly string[]): string {
  return JSON.stringify([key, ...tags])
}

export function tagsOfId(id: string): string[] {
  return (JSON.parse(id) as string[]).slice(1)
}
