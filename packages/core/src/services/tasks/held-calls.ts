import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../../runtime/copies/process-wide.ts'

/** A call that has been checked, and that waits for the end of `Queue.afterCommit`. */
export interface HeldCall {
  send(): unknown
}

/** What one `Queue.afterCommit` or `Queue.inTransaction` holds. Nothing is `#private`, because copies of this package share it. */
interface Hold {
  readonly parent: Hold | undefined
  readonly children: Set<Hold>
  /** The queue's own record of a `Queue.inTransaction`, which holds only the calls that no outbox takes. */
  readonly transaction: object | undefined
  calls: HeldCall[]
  isOpen: boolean
}

const holds = processWide('@facade/core:holds', () => new AsyncLocalStorage<Hold | undefined>())

/** Work can outlive the callback that started it, and then belongs to whatever encloses that. */
function nearestOpen(hold: Hold | undefined): Hold | undefined {
  while (hold && !hold.isOpen) hold = hold.parent
  return hold
}

/** Where the caller is to leave what it would queue, if it is inside `Queue.afterCommit`. */
export function heldCalls(): { push(call: HeldCall): unknown } | undefined {
  return nearestOpen(holds.getStore())?.calls
}

/** The innermost `Queue.inTransaction` around the caller, also one that has ended, unless a `Queue.afterCommit` is nearer. */
export function enclosingTransaction(): object | undefined {
  let hold = holds.getStore()
  while (hold && !hold.isOpen && !hold.transaction) hold = hold.parent
  return hold?.transaction
}

/** For a fake that records in place of the queue: calls `send` now, or when the queue would get the job. */
export function sendAfterCommit(send: () => unknown): void {
  const held = heldCalls()
  if (held) held.push({ send: () => sendAfterCommit(send) })
  else send()
}

/**
 * Runs `callback`, and gives the calls that are now to be sent. Inside another such callback there are none, as
 * they pass to that one, unless they are now to be written to its transaction. If `callback` rejects they are dropped.
 */
export async function holdCalls<Result>(
  callback: () => Result,
  transaction?: object,
): Promise<{ result: Awaited<Result>; due: HeldCall[] }> {
  const parent = nearestOpen(holds.getStore())
  const hold: Hold = { parent, children: new Set(), transaction, calls: [], isOpen: true }
  parent?.children.add(hold)
  try {
    // Awaited inside, because a query builder starts its work only then.
    const result = await holds.run(hold, async () => await callback())
    const outer = nearestOpen(parent)
    if (!outer || (outer.transaction && !transaction)) return { result, due: hold.calls }
    for (const call of hold.calls) outer.calls.push(call)
    return { result, due: [] }
  } catch (error) {
    dropCalls(hold)
    throw error
  } finally {
    hold.isOpen = false
    hold.calls = []
    // One that is still running stays within reach of a rollback.
    for (const child of hold.children) parent?.children.add(child)
    parent?.children.delete(hold)
  }
}

/** A rollback also undoes what nested callbacks have done so far, though they are still running. */
function dropCalls(hold: Hold): void {
  hold.calls = []
  hold.children.forEach(dropCalls)
}

/** Runs `callback` outside any `Queue.afterCommit`, for work that is no part of it, such as a worker. */
export function withoutHolding<Result>(callback: () => Result): Result {
  return holds.getStore() ? holds.run(undefined, callback) : callback()
}
