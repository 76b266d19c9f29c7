import { processWide } from '../../runtime/copies/process-wide.ts'
import type { TravelledTime, Layer } from '../../runtime/layers/layer.ts'
import { readLayers } from '../../runtime/layers/layers.ts'

/** The key under which our `Date` keeps the `Date` that it wraps: the native one, or a test runner's fake. */
export const SOURCE = Symbol.for('@facade/core:date-source')
/** The key under which our `Date` keeps its original `now`, so that a spy on `Date.now` can be detected. */
export const OWN_NOW = Symbol.for('@facade/core:date-now')

export type MovableDate = DateConstructor & { [SOURCE]?: DateConstructor; [OWN_NOW]?: () => number }

export const layersWithClocks = processWide('@facade/core:layers-with-clocks', () => new Set<Layer>())
const source = processWide('@facade/core:date-source', () => ({ isBeingRead: false }))

/** The `Date` that a travel counts from. */
export function sourceDate(): DateConstructor {
  const current: MovableDate = Date
  const isOurs = Object.hasOwn(current, SOURCE) && current.now === (current[OWN_NOW] ?? current.now)
  return isOurs ? current[SOURCE]! : current
}

export function currentClock(): TravelledTime | undefined {
  return readLayers(
    (layer) => layer.clock,
    () => undefined,
  )
}

/** The time of a source without any travel, also if it is a stub that reads one of our clocks. */
export function timeOf(Source: DateConstructor): number {
  const { isBeingRead } = source
  source.isBeingRead = true
  try {
    return Source.now()
  } finally {
    source.isBeingRead = isBeingRead
  }
}

/** The time to which the caller has travelled, if it has. `Own` is the source of the `Date` that asks. */
export function travelledTime(Own?: DateConstructor): number | undefined {
  if (layersWithClocks.size === 0 || source.isBeingRead) return undefined
  const clock = currentClock()
  if (!clock || 'frozenAt' in clock) return clock?.frozenAt
  // An offset from a runner's fake clock means nothing once that clock is gone.
  const applies = clock.source === Own || clock.source === sourceDate()
  return applies ? timeOf(clock.source) + clock.offset : undefined
}
