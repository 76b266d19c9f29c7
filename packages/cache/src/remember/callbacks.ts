// Tracks the `remember` callbacks that the caller is inside of, so that callbacks that wait for each other fail and do
// not hang.

import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide, show } from '@facade/core/support'
import { CacheError } from '../errors.ts'
import type { PendingLoad } from './pending-loads.ts'

/**
 * A callback may ask for its own key, as when two layers cache the same thing. Recursion this deep is treated as a
 * deadlock.
 */
const MAX_NESTING = 10

interface Call {
  /** The load whose key the callback computes. */
  readonly load: PendingLoad
  /**
   * The load that waits for the callback. It is the same as `load`, unless the callback computes a pending key a second
   * time.
   */
  readonly waiter: PendingLoad
  /** Whether the callback runs because a wait for its key ended in a deadlock. */
  readonly followsDeadlock: boolean
  isOver: boolean
}

const calls = processWide('@facade/cache:callbacks', () => new AsyncLocalStorage<readonly Call[]>())

/**
 * The caller's unfinished callbacks, outermost first. A finished callback does not wait for the work that it left
 * running.
 */
function callsUnderWay(): readonly Call[] {
  return calls.getStore()?.filter(({ isOver }) => !isOver) ?? []
}

/** The load that cannot finish while the caller waits, if there is one. */
export function waitingLoad(): PendingLoad | undefined {
  const call = calls.getStore()?.at(-1)
  return call?.isOver ? undefined : call?.waiter
}

export function isInsideCallbackOf(load: PendingLoad): boolean {
  return callsUnderWay().some((call) => call.load === load)
}

/**
 * Whether the caller is to compute a pending key itself, because the key's own callback asks for it. If another key's
 * callback lies in between, the caller waits instead: the outer callback may not be awaiting that one, and then
 * finishes by itself.
 */
export function mustComputeAgain(load: PendingLoad): boolean {
  const outer = callsUnderWay()
  const first = outer.findIndex((call) => call.load === load)
  if (first === -1) return false
  const nested = outer.slice(first)
  if (outer.some((call) => call.followsDeadlock)) return true
  const depth = nested.filter((call) => call.load === load).length
  return depth < MAX_NESTING && nested.every((call) => call.load.key === load.key)
}

export async function runCallback(
  load: PendingLoad,
  callback: () => unknown,
  waiter = load,
  followsDeadlock = false,
): Promise<unknown> {
  const outer = callsUnderWay()
  // A callback that forgets its key before it asks for it starts a new load each time.
  const isSameEntry = (call: Call) => call.load.id === load.id && call.load.owner === load.owner
  if (outer.filter(isSameEntry).length >= MAX_NESTING)
    throw deadlockError(outer.slice(outer.findLastIndex(isSameEntry)).map((call) => call.load))

  const call: Call = { load, waiter, followsDeadlock, isOver: false }
  try {
    // Awaited inside, because a lazy thenable does its work only then.
    return await calls.run([...outer, call], async () => await callback())
  } finally {
    call.isOver = true
  }
}

export function deadlockError(cycle: readonly PendingLoad[]): CacheError {
  return new CacheError(
    'E_CACHE_DEADLOCK',
    `The callbacks of these cache keys wait for each other: ${describeLoads([...cycle, cycle[0]!])}. ` +
      'Let one of them compute its value without the next.',
  )
}

/** A cycle that passes through another process cannot be seen from here, and ends as a lock's time-out. */
export function hintAtDeadlock(load: PendingLoad): string {
  const outer = callsUnderWay().map((call) => call.load)
  if (outer.length === 0) return ''
  return ` This process waited in the order ${describeLoads([...outer, load])}. Another may be waiting in the opposite order.`
}

function describeLoads(loads: readonly PendingLoad[]): string {
  return loads
    .map(({ key, tags }) =>
      tags.length === 0 ? show(key) : `${show(key)} (tagged ${tags.map(show).join(', ')})`,
    )
    .join(' -> ')
}
