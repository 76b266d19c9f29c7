// Which `remember` callbacks the caller is inside of, so that those that need each other get an error.

import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide, show } from '@facade/core/support'
import { CacheError } from '../errors.ts'
import type { PendingLoad } from './pending-loads.ts'

/** A callback may ask for its own key, as when two layers cache the same thing. This often, it will never stop. */
const MAX_NESTING = 10

interface Call {
  /** The load whose key the callback computes. */
  readonly load: PendingLoad
  /** The load that it holds up. It is another one if the callback runs for a key that its caller is computing. */
  readonly waiter: PendingLoad
  isOver: boolean
}

const calls = processWide('@facade/cache:callbacks', () => new AsyncLocalStorage<readonly Call[]>())

/** Outermost first. Work that a callback has left behind holds nobody up. */
function callsUnderWay(): readonly Call[] {
  return calls.getStore()?.filter(({ isOver }) => !isOver) ?? []
}

/** The load that cannot finish while the caller waits, if there is one. */
export function waitingLoad(): PendingLoad | undefined {
  const call = calls.getStore()?.at(-1)
  return call?.isOver ? undefined : call?.waiter
}

/** Whether the caller is inside this load's callback, and so is to compute the value itself instead of waiting. */
export function mayComputeAgain(load: PendingLoad): boolean {
  const depth = callsUnderWay().filter((call) => call.load === load).length
  return depth > 0 && depth < MAX_NESTING
}

export async function runCallback(
  load: PendingLoad,
  callback: () => unknown,
  waiter = load,
): Promise<unknown> {
  const outer = callsUnderWay()
  // A callback that forgets its key before it asks for it starts a new load each time.
  const isSameEntry = (call: Call) => call.load.id === load.id && call.load.owner === load.owner
  if (outer.filter(isSameEntry).length >= MAX_NESTING)
    throw deadlockError(outer.slice(outer.findLastIndex(isSameEntry)).map((call) => call.load))

  const call: Call = { load, waiter, isOver: false }
  try {
    // Awaited inside, because a lazy thenable does its work only then.
    return await calls.run([...outer, call], async () => await callback())
  } finally {
    call.isOver = true
  }
}

export function deadlockError(circle: readonly PendingLoad[]): CacheError {
  return new CacheError(
    'E_CACHE_DEADLOCK',
    `The callbacks of these cache keys wait for each other: ${describeLoads([...circle, circle[0]!])}. ` +
      'Let one of them compute its value without the next.',
  )
}

/** A circle that passes through another process cannot be seen from here, and ends as a lock's time-out. */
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
