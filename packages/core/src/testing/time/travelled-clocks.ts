import type { TravelledTime, Layer } from '../../runtime/layers/layer.ts'
import { announceTimeTravel } from '../../runtime/time/clock.ts'
import { replaceDate, replaceDatePermanently, restoreDate } from './date.ts'
import { layersWithClocks } from './now.ts'
import { replaceOtherClocks, replaceOtherClocksPermanently, restoreOtherClocks } from './other-clocks.ts'

/**
 * For a runner's set-up file, which runs before the libraries load: the clocks that they keep references to will follow
 * time travel. Without this call, the clocks are replaced only while some layer has travelled.
 */
export function prepareClocks(): void {
  replaceDatePermanently()
  replaceOtherClocksPermanently()
}

export function setClock(layer: Layer, clock: TravelledTime | undefined): void {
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
  announceTimeTravel()
}
