// Work can outlive its test, as when a route answers and then mails. Its async context still names that test's layer.

import { describeKey, type BindingKey } from '../container/key.ts'
import { runtime } from '../state.ts'
import type { Layer, Override } from './layer.ts'

/** The layers of the caller's own async context that have ended, innermost first. */
export function endedLayers(): Layer[] {
  const layers: Layer[] = []
  for (let layer = runtime.contexts.getStore()?.layer; layer && !layer.open; layer = layer.parent!)
    if (!layer.writesToParent) layers.push(layer)
  return layers
}

/** What last replaced this service in the caller's test or suite, if that has ended. */
export function findEndedSwap(key: unknown): Override | undefined {
  if (runtime.contexts.getStore()?.layer?.open !== false) return undefined
  return endedLayers()
    .find(({ replaced }) => replaced.has(key))
    ?.replaced.get(key)
}

/** If the caller's test has ended, warns that its call has gone to `swap`. `call` names the call: `'Mail.send()'`. */
export function reportLateCall(swap: Override, call?: string): void {
  const [ended] = endedLayers()
  const wentToOwnFake = !swap.layer.open
  if (!ended || (!wentToOwnFake && ended.kind !== 'test')) return
  const what = call ?? `The service ${describeKey(swap.subject as BindingKey)}`
  // A fake reports the facade's call a second time, without its name. That report must not replace the first.
  if (call || !swap.layer.hints.has(ended))
    swap.layer.hints.set(ended, `${what} was called by work that ${ended.description} left running.`)

  const own = findEndedSwap(swap.subject)
  if (!own || ended.warnedOf.has(swap.subject)) return
  ended.warnedOf.add(swap.subject)
  const outcome = wentToOwnFake
    ? 'its own fake, and not to the real service'
    : `the fake of ${swap.layer.description}`
  process.emitWarning(
    `${what} was called by ${ended.description}, which has ended. The call went to ${outcome}. ` +
      'Let the test wait for all the work that it starts.',
    { type: 'FacadeWarning', detail: new Error().stack?.replace(/^.*\n/, '') },
  )
}
