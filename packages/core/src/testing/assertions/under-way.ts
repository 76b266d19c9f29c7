import type { Token } from '../../runtime/container/key.ts'
import { processWide } from '../../runtime/copies/process-wide.ts'
import { replacementOf } from '../../runtime/facade/services.ts'
import { runtime } from '../../runtime/state.ts'
import { assertionError } from './assertions.ts'

/** A call that has begun, and that a fake has not seen the result of yet. */
export interface CallUnderWay {
  /** As the user wrote it: `'Mail.send()'`. */
  readonly name: string
}

const calls = processWide('@facade/core:under-way', () => new WeakMap<object, Set<CallUnderWay>>())

/**
 * Tells a fake of a call that may still change its records. `fake` is the fake itself, or the name of a shared token,
 * which stands for the caller's fake of that service if there is one. Outside tests that costs next to nothing.
 *
 * @example
 * noteUnderWay('queue', rendering, { name: 'Reports.queue()' })
 */
export function noteUnderWay<Call extends CallUnderWay>(
  fake: object | string,
  work: Promise<unknown>,
  call: Call,
): void {
  const holder = typeof fake === 'string' ? fakeNamed(fake) : fake
  if (!holder) return
  const pending = calls.get(holder) ?? new Set()
  calls.set(holder, pending.add(call))
  const end = () => pending.delete(call)
  work.then(end, end)
}

/**
 * Fails while a call that `isRelevant` selects is under way. Call it first in an assertion that a later record could
 * refute.
 */
export function assertNoneUnderWay<Call extends CallUnderWay>(
  fake: object,
  isRelevant: (call: CallUnderWay & Partial<Call>) => boolean = () => true,
): void {
  const call = [...(calls.get(fake) ?? [])].find((each) => isRelevant(each as Call))
  if (call) throw assertionError(`${call.name} is still under way. Await it before this assertion.`)
}

function fakeNamed(name: string): object | undefined {
  const key = runtime.overrideCount > 0 && runtime.sharedTokens.get(name)
  return key ? (replacementOf(key as Token<object>) as object | undefined) : undefined
}
