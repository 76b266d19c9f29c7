import type { Application } from '../runtime/application/application.ts'
import { activeDependencies } from '../runtime/container/build-dependencies.ts'
import { endedLayers } from '../runtime/layers/ended.ts'
import type { Layer } from '../runtime/layers/layer.ts'
import { addOverride, readLayers, throwAmbiguous, writableLayer } from '../runtime/layers/layers.ts'

/** Something that a test added to an application that it shares with other tests. */
export interface TestOwnership {
  /** Identifies the owning test or suite, for use as a key of a WeakMap. */
  readonly test: object
  /** Whether the caller runs in the owning test or suite. */
  isVisible(): boolean
}

/**
 * Ties something that the caller adds to `app`, such as a listener, to the caller's test, at whose end `onEnd`
 * runs. Returns `undefined` if it belongs to the application instead: outside tests, or if the test made the app.
 */
export function ownedByTest(
  app: Application | undefined,
  what: string,
  onEnd: () => void,
): TestOwnership | undefined {
  const layer = writableLayer(what)
  // What a singleton adds while it is being built lasts as long as the singleton.
  if (layer.kind === 'process' || layer === app?.layer || activeDependencies()) return undefined
  addOverride({ subject: {}, layer, onRemove: new Set([onEnd]) })
  const whenAmbiguous = (tests: readonly Layer[]) =>
    throwAmbiguous(`of which at least one has added ${what}`, tests)
  return {
    test: layer,
    isVisible: () => readLayers((each) => each === layer || undefined, whenAmbiguous) === true,
  }
}

/** The test and the suites that the caller has outlived, innermost first, each as the `test` of a {@link TestOwnership}. */
export function outlivedTests(): object[] {
  return endedLayers()
}
