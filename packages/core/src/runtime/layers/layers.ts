import { TestingError } from '../errors.ts'
import { runtime } from '../state.ts'
import { endedLayers } from './ended.ts'
import type { Layer, Override } from './layer.ts'

/** The caller is in `layer`, or, if there are `candidates`, in one of those tests below it. */
interface Position {
  readonly layer: Layer
  readonly candidates: readonly Layer[]
}

const NONE: readonly Layer[] = []

/** The nearest layer of the caller's own async context that has not ended. */
export function enclosingLayer(): Layer {
  let layer = runtime.contexts.getStore()?.layer
  while (layer && !layer.open) layer = layer.parent
  return layer ?? runtime.processLayer
}

/**
 * A call from outside any running test, such as from a server that was started in `beforeAll`,
 * is taken to be on behalf of a test that is running.
 */
function locateCaller(): Position {
  const enclosing = enclosingLayer()
  if (enclosing.kind === 'test' || runtime.runningTests.size === 0)
    return { layer: enclosing, candidates: NONE }

  const tests = [...runtime.runningTests].filter((test) => isWithin(test, enclosing))
  const outer = new Set(tests.map((test) => test.parent))
  const candidates = tests.filter((test) => !outer.has(test))
  if (candidates.length <= 1) return { layer: candidates[0] ?? enclosing, candidates: NONE }

  let shared = candidates[0]!
  while (!candidates.every((test) => isWithin(test, shared))) shared = shared.parent!
  return { layer: shared, candidates }
}

function isWithin(layer: Layer | undefined, ancestor: Layer): boolean {
  while (layer && layer !== ancestor) layer = layer.parent
  return layer !== undefined
}

/**
 * Reads from the caller's layers, innermost first. If the answer depends on which of several
 * running tests is calling, `whenAmbiguous` gives it instead, and is told which of them have a value of their own.
 */
export function readLayers<Value>(
  read: (layer: Layer) => Value | undefined,
  whenAmbiguous: (concerned: readonly Layer[]) => Value | undefined,
): Value | undefined {
  const position = locateCaller()
  const hasOwnValue = (layer: Layer): boolean =>
    layer !== position.layer && (read(layer) !== undefined || hasOwnValue(layer.parent!))
  const concerned = position.candidates.filter(hasOwnValue)
  if (concerned.length > 0) return whenAmbiguous(concerned)
  for (let layer: Layer | undefined = position.layer; layer; layer = layer.parent) {
    const value = read(layer)
    if (value !== undefined) return value
  }
  return undefined
}

/** The layer that a change made by the caller belongs to. */
export function writableLayer(change: string): Layer {
  const { layer, candidates } = locateCaller()
  if (candidates.length > 0) throwAmbiguous(`so ${change} cannot be given to one of them`)
  return layer.writesToParent ? layer.parent! : layer
}

/** The `concerned` tests fail too, because their assertions cannot see the call, and its caller may catch the error. */
export function throwAmbiguous(consequence: string, concerned: readonly Layer[] = NONE): never {
  const [ended] = endedLayers()
  const error = new TestingError(
    'E_TEST_AMBIGUOUS',
    `A call ${ended ? `comes from ${ended.description}, which has ended` : 'belongs to no test'}, and several tests are running, ${consequence}. ` +
      'That happens in a worker, a pool or a timer that tests share, and in work that outlives its test. ' +
      'Give each test its own and wait for its work, or run these tests one after another.',
  )
  for (const { failures } of concerned) failures.add(error)
  throw error
}

/** Keeps an `E_TEST_AMBIGUOUS` from failing any test. It is for core's own lookups, which have a fallback. */
export function dismissAmbiguity(error: unknown): void {
  for (const { failures } of runtime.runningTests) failures.delete(error as Error)
}

export function addOverride(override: Override): void {
  override.layer.overrides.push(override)
  runtime.overrideCount++
  runtime.revision++
}

export function removeOverride(override: Override): void {
  const { overrides } = override.layer
  const index = overrides.lastIndexOf(override)
  if (index === -1) return
  overrides.splice(index, 1)
  runtime.overrideCount--
  runtime.revision++
  for (const callback of override.onRemove) callback()
}
