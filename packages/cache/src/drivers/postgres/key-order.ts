import type { Statement } from './statement.ts'

interface KeyedCall {
  readonly statement: Statement
  readonly key: string
}

interface Turns<Call> {
  running: number
  /** Whether the running calls are reads, which other reads may join. */
  isShared: boolean
  /** The earliest first. */
  waiting: Set<Call> | undefined
}

/**
 * Starts the calls on each key in the order in which they were made, which the connections of a pool would not
 * keep. Reads run together, and a write runs alone. Calls on different keys never wait for each other.
 */
export class KeyOrder<Call extends KeyedCall> {
  readonly #start: (call: Call) => void
  readonly #tables = new Map<string, Map<string, Turns<Call>>>()

  constructor(start: (call: Call) => void) {
    this.#start = start
  }

  add(call: Call): void {
    const keys = this.#keysOf(call)
    let turns = keys.get(call.key)
    if (!turns) keys.set(call.key, (turns = { running: 0, isShared: false, waiting: undefined }))
    if (turns.waiting?.size || !this.#tryToStart(call, turns)) (turns.waiting ??= new Set()).add(call)
  }

  /** For a call that has ended, whether or not it had started. */
  remove(call: Call): void {
    const keys = this.#keysOf(call)
    const turns = keys.get(call.key)!
    if (!turns.waiting?.delete(call)) turns.running--
    for (const next of turns.waiting ?? []) {
      if (!this.#tryToStart(next, turns)) break
      turns.waiting!.delete(next)
    }
    if (turns.running === 0) keys.delete(call.key)
  }

  #tryToStart(call: Call, turns: Turns<Call>): boolean {
    const isShared = call.statement.isShared ?? false
    if (turns.running > 0 && !(turns.isShared && isShared)) return false
    turns.running++
    turns.isShared = isShared
    this.#start(call)
    return true
  }

  #keysOf({ statement: { table } }: Call): Map<string, Turns<Call>> {
    let keys = this.#tables.get(table)
    if (!keys) this.#tables.set(table, (keys = new Map()))
    return keys
  }
}
