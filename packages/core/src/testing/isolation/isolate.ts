import { processWide } from '../../runtime/copies/process-wide.ts'
import { Layer } from '../../runtime/layers/layer.ts'
import { enclosingLayer, removeOverride } from '../../runtime/layers/layers.ts'
import { runtime, runWithState } from '../../runtime/state.ts'
import { markTestProcess } from '../test-process.ts'
import { setClock } from '../time/travelled-clocks.ts'

/**
 * Runs `test` as one test. Its swaps, fakes, mocks, config changes, time travel and applications are its own.
 * At the end its mocks are verified and all of that is undone. Rejects if `test` or a mock failed.
 *
 * @example
 * test('a paid order is shipped', () => isolate(async () => {
 *   Queue.fake()
 *   await pay(order)
 *   Queue.assertPushed(ShipOrder)
 * }))
 */
export function isolate<Result>(test: () => Result): Promise<Awaited<Result>> {
  return runInLayer('test', test)
}

/**
 * Starts a test from a hook, for runners that cannot wrap one. Returns the function that ends it, which
 * rejects if a mock failed. Hooks cannot tell concurrent tests apart: wrap those in {@link isolate}.
 *
 * Given the context of node:test, it lets a subtest see what its parent has replaced.
 *
 * @example
 * beforeEach((t) => t.after(beginTest(t)))
 */
export function beginTest(
  test: { readonly name?: string; readonly fullName?: string } = {},
): () => Promise<void> {
  const { fullName } = test
  const named = processWide('@facade/core:tests-by-name', () => new Map<string, Layer>())
  const layer = openLayer(
    'test',
    fullName === undefined ? undefined : named.get(fullName.slice(0, -` > ${test.name}`.length)),
    test.name,
  )
  if (fullName !== undefined) named.set(fullName, layer)
  layer.cleanups.push(() => fullName !== undefined && named.delete(fullName))
  let ending: Promise<void> | undefined
  return () => (ending ??= closeLayer(layer))
}

export async function runInLayer<Result>(
  kind: 'suite' | 'test',
  body: () => Result,
  name?: string,
): Promise<Awaited<Result>> {
  const layer = openLayer(kind, enclosingLayer(), name)
  let result: Awaited<Result>
  try {
    // Awaited inside the layer, because a lazy thenable does its work only then.
    result = await enterLayer(layer, async () => await body())
  } catch (error) {
    // A test that stopped early leaves expectations unmet. Its own error is the one that explains why.
    await closeLayer(layer).catch(() => {})
    throw error
  }
  await closeLayer(layer)
  return result
}

export function openLayer(kind: 'suite' | 'test', parent = enclosingLayer(), name?: string): Layer {
  markTestProcess()
  const layer = new Layer(kind, parent, name ?? (parent.kind === kind ? parent.name : undefined))
  // An enclosing `app.run` moves from the context to the layer, where the test's own app can replace it.
  layer.app = runtime.contexts.getStore()?.app
  if (kind === 'test') runtime.runningTests.add(layer)
  runtime.contextual = true
  runtime.revision++
  return layer
}

/** A layer for code that sets `owner` up while a test is running. What it changes goes to `owner`, and not to the test. */
export function openSetUpLayer(owner: Layer): Layer {
  return Object.assign(openLayer('suite', owner), { app: undefined, writesToParent: true })
}

export function enterLayer<Result>(layer: Layer, body: () => Result): Result {
  const { fieldHolder } = runtime.contexts.getStore() ?? {}
  // The field holder is copied, so that tests inside one `Context.run` do not see each other's fields.
  return runWithState(
    { app: undefined, layer, build: undefined, fieldHolder: fieldHolder && { ...fieldHolder } },
    body,
  )
}

export async function closeLayer(layer: Layer): Promise<void> {
  if (layer.app?.state === 'running' && layer.cleanups.length > 0) runtime.lastAppOwner = layer.kind
  const errors: unknown[] = []
  const attempt = async (step: () => unknown) => {
    try {
      await enterLayer(layer, step)
    } catch (error) {
      errors.push(error)
    }
  }

  // Applications shut down here, and must still see the test's fakes while they do.
  while (layer.cleanups.length > 0) await attempt(layer.cleanups.pop()!)
  while (layer.overrides.length > 0) await attempt(() => removeOverride(layer.overrides.at(-1)!))

  setClock(layer, undefined)
  layer.app = undefined
  layer.open = false
  runtime.overrideCount += layer.replaced.size
  runtime.runningTests.delete(layer)
  runtime.revision++
  errors.unshift(...layer.failures)
  if (errors.length > 0) throw errors[0]
}
