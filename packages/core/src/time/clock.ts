import { processWide } from '../copies/process-wide.ts'
import { readLayers } from '../isolation/layers.ts'
import type { Clock, Layer } from '../isolation/types.ts'
import { runtime } from '../runtime.ts'
// Every test set-up loads this file, so the real timers are taken before a test can fake them.
import '../support/timers.ts'

/** On our `Date`, the one that it stands in front of: the native one, or a test runner's fake. */
const SOURCE = Symbol.for('@facade/core:date-source')
type MovableDate = DateConstructor & { [SOURCE]?: DateConstructor }

const listeners = processWide('@facade/core:time-travel-listeners', () => new Set<() => void>())

export function sourceDate(): DateConstructor {
  const current: MovableDate = Date
  return Object.hasOwn(current, SOURCE) ? current[SOURCE]! : current
}

export function currentClock(): Clock | undefined {
  return readLayers(
    (layer) => layer.clock,
    () => undefined,
  )
}

/** `Date` is replaced only while some layer has a clock. */
export function setClock(layer: Layer, clock: Clock | undefined): void {
  const { layersWithClocks } = runtime
  if (layer.clock === clock) return
  layer.clock = clock
  const source = sourceDate()
  if (clock) {
    layersWithClocks.add(layer)
    if (Date === source) globalThis.Date = movableDate(source)
  } else if (layersWithClocks.delete(layer) && layersWithClocks.size === 0) {
    globalThis.Date = source
  }
  for (const listener of listeners) listener()
}

/** Tells a driver that waits for a time when a test has moved `Date`. Returns the function that stops this. */
export function onTimeTravel(listener: () => void): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

function movableDate(Source: DateConstructor): DateConstructor {
  function now(): number {
    const clock = currentClock()
    if (clock && 'frozenAt' in clock) return clock.frozenAt
    // An offset from a runner's fake clock means nothing once that clock is gone.
    return Source.now() + (clock?.source === Source ? clock.offset : 0)
  }

  function Date(...args: unknown[]): unknown {
    if (!new.target) return new Source(now()).toString()
    return Reflect.construct(Source, args.length === 0 ? [now()] : args, new.target)
  }

  // One prototype keeps `instanceof Date` true for dates made before, during and after the travel.
  Date.prototype = Source.prototype
  Object.setPrototypeOf(Date, Source)
  return Object.defineProperties(Date, {
    now: { value: now, writable: true, configurable: true },
    [SOURCE]: { value: Source },
  }) as unknown as DateConstructor
}
