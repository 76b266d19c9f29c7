interface Node<Item> {
  readonly rank: number
  readonly order: number
  readonly item: Item
}

const precedes = (a: Node<unknown>, b: Node<unknown>) => (a.rank - b.rank || a.order - b.order) < 0

/** Gives items back by rank, the lowest first, and those of one rank in the order in which they came. */
export class Heap<Item> {
  #nodes: Node<Item>[] = []
  #added = 0

  get lowestRank(): number {
    return this.#nodes[0]?.rank ?? Infinity
  }

  get size(): number {
    return this.#nodes.length
  }

  /** How many items have this rank or a lower one. */
  countUpTo(rank: number): number {
    return this.#nodes.reduce((count, node) => count + Number(node.rank <= rank), 0)
  }

  /** Removes all items, and gives them in no order. */
  clear(): Item[] {
    return this.#nodes.splice(0).map(({ item }) => item)
  }

  add(item: Item, rank = 0): void {
    this.#raise({ rank, order: this.#added++, item }, this.#nodes.length)
  }

  /** Says whether it had the item. */
  delete(item: Item): boolean {
    const at = this.#nodes.findIndex((node) => node.item === item)
    if (at === -1) return false
    this.#raise({ rank: -Infinity, order: 0, item }, at)
    this.take()
    return true
  }

  /** Puts a node in the place `at`, or as far above it as it belongs. */
  #raise(node: Node<Item>, at: number): void {
    const nodes = this.#nodes
    for (let parent = (at - 1) >> 1; at > 0 && precedes(node, nodes[parent]!); parent = (at - 1) >> 1) {
      nodes[at] = nodes[parent]!
      at = parent
    }
    nodes[at] = node
  }

  take(): Item | undefined {
    const nodes = this.#nodes
    const first = nodes[0]
    const last = nodes.pop()!
    if (nodes.length === 0) {
      // An array keeps the room that it once needed.
      if (first) this.#nodes = []
      return first?.item
    }
    let at = 0
    for (let child = 1; child < nodes.length; child = at * 2 + 1) {
      if (child + 1 < nodes.length && precedes(nodes[child + 1]!, nodes[child]!)) child++
      if (!precedes(nodes[child]!, last)) break
      nodes[at] = nodes[child]!
      at = child
    }
    nodes[at] = last
    return first!.item
  }
}
