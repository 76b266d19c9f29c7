import { processWide } from '../copies/process-wide.ts'
import type { Clock, Layer } from '../isolation/types.ts'
import { runtime } from '../runtime.ts'
// Every test set-up loads this file, so the real timers are taken before a test can fake them.
import '../support/timers.ts'
import { replaceDate, replaceDateForGood, restoreDate } from './date.ts'
import { replaceOtherClocks, replaceOtherClocksForGood, restoreOtherClocks } from './other-clocks.ts'

const listeners = processWide('@facade/core:time-travel-listeners', () => new Set<() => void>())

/**
 * For a runner's set-up file, which runs before the libraries load: the clocks that they take will travel.
 * Without it, the clocks are replaced only while some layer has travelled.
 */
export function prepareClocks(): void {
  replaceDateForGood()
  replaceOtherClocksForGood()
}

export function setClock(layer: Layer, clock: Clock | undefined): void {
  const { layersWithClocks } = runtime
  if (layer.clock === clock) return
  layer.clock = clock
  if (clock) {
    layersWithClocks.add(layer)
    replaceDate()
    replaceOtherClocks()
  } else if (layersWithClocks.delete(layer) && layersWithClocks.size === 0) {
    restoreDate()
    restoreOtherClocks()
  }
  for (const listener of listeners) listener()
}

/** Tells a driver that waits for a time when a test has moved `Date`. Returns the function that stops this. */
export function onTimeTravel(listener: () => void): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}
