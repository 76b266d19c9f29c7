// Vitest sets up a fixture with the scope 'file' or 'worker' inside the first test that needs it, so what the
// fixture made would end with that test. No public API tells when one runs, so we wrap their functions.

import { processWide } from '../../runtime/copies/process-wide.ts'
import type { Layer } from '../../runtime/layers/layer.ts'
import { enclosingLayer } from '../../runtime/layers/layers.ts'
import { runtime } from '../../runtime/state.ts'
import { enterLayer, openSetUpLayer } from '../isolation/isolate.ts'

type SetUp = (context: object, use: (value: unknown) => Promise<void>) => Promise<void>

interface Fixture {
  value: unknown
  readonly scope: 'test' | 'file' | 'worker'
  /** The fixture of the same name that this one replaces, and may use. */
  readonly parent?: Fixture
}

interface Fixtures {
  readonly _registrations?: ReadonlyMap<string, Fixture>
  readonly constructor: { readonly _definitions?: readonly Fixtures[] }
}

const wrapped = processWide('@facade/core:vitest-fixtures', () => new WeakSet<Fixture>())

/** Makes the fixtures that are defined so far act for their file or their worker. `test` is Vitest's own. */
export function keepScopedFixtures(test: object): void {
  const key = Object.getOwnPropertySymbols(test).find(
    ({ description }) => description === 'kChainableContext',
  )
  const chain = key && (Reflect.get(test, key) as { getFixtures?(): Fixtures | undefined })
  for (const fixtures of chain?.getFixtures?.()?.constructor._definitions ?? [])
    fixtures._registrations?.forEach(wrap)
}

function wrap(fixture: Fixture): void {
  if (fixture.scope === 'test' || wrapped.has(fixture)) return
  wrapped.add(fixture)
  if (fixture.parent) wrap(fixture.parent)
  if (typeof fixture.value !== 'function') return

  const setUp = fixture.value as SetUp
  const setUpForScope: SetUp = (context, use) => {
    const layer = openSetUpLayer(fixture.scope === 'file' ? fileLayer() : runtime.processLayer)
    return enterLayer(layer, () =>
      setUp(context, (value) => {
        layer.open = false
        return use(value)
      }),
    )
  }
  fixture.value = Object.assign(setUpForScope, setUp)
}

function fileLayer(): Layer {
  let layer = enclosingLayer()
  while (layer.parent?.parent) layer = layer.parent
  return layer
}
