import { AsyncLocalStorage } from 'node:async_hooks'
import type { FieldHolder } from './context/types.ts'
import { Layer, type AppState } from './layers/layer.ts'

/** The instances of one request or job. Only the scope's `resolver` reads them, and knows their types. */
export interface Scope<Binding = unknown, Instance = unknown> {
  readonly resolver: object
  /** The map is made on first use, because many requests resolve nothing that is scoped. */
  instances: Map<Binding, Instance[]> | undefined
}

/** What follows the code across awaits. */
export interface AsyncState {
  readonly app: AppState | undefined
  readonly scope: Scope | undefined
  readonly layer: Layer | undefined
  /** The container's `Build`, inside a factory and in all that it starts. */
  readonly build: object | undefined
  /** The fields of `Context`. */
  readonly fieldHolder: FieldHolder | undefined
}

/** All state that belongs to the process and not to one application. */
class Runtime {
  readonly contexts = new AsyncLocalStorage<AsyncState | undefined>()
  readonly processLayer = new Layer('process')
  readonly runningTests = new Set<Layer>()

  /** Goes up whenever an answer that a facade or a driver manager remembers may have changed. */
  revision = 0
  /** How many swaps and config overrides exist, with those that ended layers keep. At zero, lookups skip the layers. */
  overrideCount = 0
  /** Whether two async contexts can disagree on what a facade means. Until then facades skip reading them. */
  contextual = false
  /**
   * How many builds are collecting their dependencies. While any build is, facades bypass their caches, so that it sees
   * each lookup.
   */
  trackedBuilds = 0

  /** What owned the latest application that was shut down because its test or suite ended. */
  lastAppOwner: Layer['kind'] | undefined = undefined

  /**
   * The fakes that have been restored. The set is made with the first of them, so that production code skips the
   * lookup.
   */
  endedFakes: WeakSet<object> | undefined = undefined

  /** The values of `processWide`, which holds the state that only one module needs. */
  readonly processWide = new Map<string, unknown>()
  readonly sharedTokens = new Map<string, object>()
}

// On `globalThis`, so that two loaded copies of this package (a bundle, a hot reload) act as one.
// The number changes if `Runtime` ever changes in a way that an older copy could not work with.
const RUNTIME = Symbol.for('@facade/core:runtime:3')

// Sealed, because Jest deletes the properties of a test file's globals, and our wrappers of Node's classes outlive the file.
export const runtime: Runtime = ((globalThis as { [RUNTIME]?: Runtime })[RUNTIME] ??= Object.seal(
  new Runtime(),
))

/** Runs `callback` with these parts of the async state replaced. */
export function runWithState<Result>(changes: Partial<AsyncState>, callback: () => Result): Result {
  const { app, scope, layer, build, fieldHolder } = runtime.contexts.getStore() ?? {}
  return runtime.contexts.run({ app, scope, layer, build, fieldHolder, ...changes }, callback)
}
