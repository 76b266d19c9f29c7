/** Runs `work` on each item, `limit` at a time. After a failure it starts no more, waits for the rest, and throws. */
export async function forEachLimited<Item>(
  items: readonly Item[],
  limit: number,
  work: (item: Item) => Promise<unknown>,
): Promise<void> {
  const errors: unknown[] = []
  let next = 0
  async function workThroughItems(): Promise<void> {
    while (next < items.length && errors.length === 0)
      await work(items[next++]!).catch((error: unknown) => errors.push(error))
  }
  await Promise.all(Array.from({ length: Math.min(limit, items.length) }, workThroughItems))
  if (errors.length > 0) throw errors[0]
}
