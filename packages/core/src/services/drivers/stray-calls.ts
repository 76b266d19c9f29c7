import { TestingError } from '../../runtime/errors.ts'
import { endedLayers } from '../../runtime/layers/ended.ts'
import { readLayers, writableLayer } from '../../runtime/layers/layers.ts'
import { runtime } from '../../runtime/state.ts'

/**
 * Makes every driver that would leave the process throw instead, naming the fake to use.
 * It holds for the test or suite that calls it, or, from a setup file, for all. Pass `false` to lift it.
 */
export function preventStrayCalls(prevent = true): void {
  writableLayer('preventStrayCalls()').preventsStrayCalls = prevent
}

/**
 * Throws if the caller is under `preventStrayCalls()`. A driver calls this before it leaves the process.
 *
 * @example
 * guardStrayCall('Stripe', 'Payments.fake()')
 */
export function guardStrayCall(destination: string, fake: string): void {
  const prevented = runtime.contextual
    ? (readLayers(
        (layer) => layer.preventsStrayCalls,
        () => true,
      ) ?? endedLayers().find((layer) => layer.preventsStrayCalls !== undefined)?.preventsStrayCalls)
    : runtime.processLayer.preventsStrayCalls
  if (prevented) {
    throw new TestingError(
      'E_STRAY_CALL',
      typeof prevented === 'string'
        ? `A call to ${destination} was stopped. ${prevented} Call ${fake} in the test itself, or else preventStrayCalls(false).`
        : `preventStrayCalls() stopped a call to ${destination}. Call ${fake} in this test.`,
    )
  }
}
