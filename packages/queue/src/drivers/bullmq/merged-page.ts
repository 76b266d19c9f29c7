/** A list that is sorted by `time`, the latest first. It gives up to `count` items from `start` on. */
export type SortedList<Item> = (start: number, count: number) => Promise<Item[]>

/** Below this it is quicker to read the items than to skip them. */
const MIN_SKIP = 10

/** One page of several sorted lists as one, without reading all that comes before it. Ties go to the earlier list. */
export async function mergedPage<Item>(
  lists: readonly SortedList<Item>[],
  timeOf: (item: Item) => number,
  offset: number,
  limit: number,
): Promise<Item[]> {
  const starts = lists.map(() => 0)
  const read = (ahead: number, count: number) =>
    Promise.all(lists.map((list, at) => list(starts[at]! + ahead, count)))

  // Of the lists' next `step` items, those that end with the latest are all before the page.
  while (lists.length > 0 && offset >= MIN_SKIP * lists.length) {
    const step = Math.floor(offset / lists.length)
    const times = (await read(step - 1, 1)).map(([item]) => (item === undefined ? -Infinity : timeOf(item)))
    const latest = Math.max(...times)
    if (latest === -Infinity) return []
    starts[times.indexOf(latest)]! += step
    offset -= step
  }
  const items = (await read(0, offset + limit)).flat()
  return items.sort((a, b) => timeOf(b) - timeOf(a)).slice(offset, offset + limit)
}
