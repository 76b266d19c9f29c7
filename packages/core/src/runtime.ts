import { AsyncLocalStorage } from 'node:async_hooks'
import type { Application } from './application/application.ts'
import type { RegisteredClass } from './codec/classes.ts'
import type { Footprint } from './container/footprint.ts'
import type { Token } from './container/key.ts'
import type { Scope } from './container/resolver.ts'
import type { Layer } from './isolation/layers.ts'

/** What follows the code across awaits. */
export interface Context {
  readonly app: Application | undefined
  readonly scope: Scope | undefined
  readonly layer: Layer | undefined
  /** Set inside an async factory. */
  readonly footprint?: Footprint
}

/** All state that belongs to the process and not to one application. */
class Runtime {
  readonly contexts = new AsyncLocalStorage<Context | undefined>()
  readonly processLayer: Layer = {
    kind: 'process',
    parent: undefined,
    open: true,
    app: undefined,
    clock: undefined,
    preventsStrayCalls: undefined,
    overrides: [],
    cleanups: [],
  }
  readonly runningTests = new Set<Layer>()
  /** The running tests that `beginTest` knows by their full names. */
  readonly testsByName = new Map<string, Layer>()
  readonly layersWithClocks = new Set<Layer>()

  /** Goes up whenever an answer that a facade or a driver manager remembers may have changed. */
  revision = 0
  /** How many swaps and config overrides exist, in any layer. At zero, nobody has to look for one. */
  overrideCount = 0
  /** Whether two async contexts can disagree on what a facade means. Until then facades skip reading them. */
  contextual = false
  /** Collects what the instance under construction depends on. */
  footprint: Footprint | undefined = undefined
  /** How many footprints are being collected. While any is, no remembered answer may stand in for a lookup. */
  trackedBuilds = 0

  /** Made when the first fake ends, so that production code has nothing to look in. */
  endedFakes: WeakSet<object> | undefined = undefined

  readonly sharedTokens = new Map<string, Token<unknown>>()
  readonly classes = new Map<string, RegisteredClass>()
  readonly classesByPrototype = new WeakMap<object, RegisteredClass>()
  readonly asyncMethods = new Map<unknown, ReadonlySet<string>>()
  readonly aliasClaims = new Map<string, { facade: unknown }[]>()
}

// On `globalThis`, so that two loaded copies of this package (a bundle, a hot reload) act as one.
// The number changes if `Runtime` ever changes in a way that an older copy could not work with.
const RUNTIME = Symbol.for('@facade/core:runtime:1')

export const runtime: Runtime = ((globalThis as { [RUNTIME]?: Runtime })[RUNTIME] ??= new Runtime())
