import { types } from 'node:util'
import { runtime, runWithState, type Scope } from '../state.ts'
import { PendingWork } from '../time/pending-work.ts'
import { isPromise } from '../values.ts'
import type { Binding, Rules } from './binding.ts'
import { activeDependencies, type BuildDependencies } from './build-dependencies.ts'
import { circularError } from './errors.ts'

/** An async factory may ask for its own key. Recursion this deep is treated as a circular dependency. */
const MAX_NESTING = 10

interface Owner {
  warn(message: string): void
}

/**
 * One call of a factory, which may be async. It is in the async context of all that the factory does, so that the
 * container still knows the consumer after an await. Once the factory has settled, work that it left running belongs to
 * no build.
 */
export class Build extends PendingWork {
  readonly resolver: Owner
  readonly binding: Binding
  /** The bindings that led to this build within its scope, outermost first, ending with its own. */
  readonly path: readonly Binding[]
  readonly rules: Rules | undefined
  readonly parent: Build | undefined = nearestUnfinished(contextBuild())
  readonly scope: Scope | undefined = runtime.contexts.getStore()?.scope
  /** The dependencies of the nearest cached instance under construction, which may be this build's own. */
  readonly dependencies: BuildDependencies | undefined = activeDependencies()
  /** Whether the factory has returned a promise. Until then it is on the call stack. */
  hasReturned = false
  readonly onSettled: (() => void)[] = []

  constructor(resolver: Owner, path: readonly Binding[], rules: Rules | undefined) {
    super()
    const { parent, scope } = this
    this.resolver = resolver
    this.binding = path.at(-1)!
    this.path = parent && parent.scope !== scope ? path.slice(path.indexOf(parent.binding) + 1) : path
    this.rules = rules
  }

  /** Calls the factory. If that gives a promise, this build lasts until it settles. */
  run(create: () => unknown): unknown {
    const { binding, path } = this
    // A cycle of transients builds new instances for ever, and never awaits a pending one, so only its depth reveals
    // it.
    if (path.length > MAX_NESTING && path.filter((each) => each === binding).length > MAX_NESTING)
      throw circularError(binding, path.slice(path.lastIndexOf(binding, -2), -1))
    try {
      const value = runWithState({ build: this }, create)
      if (!isPromise(value)) return value
      this.#lastUntil(value)
      // Watching a promise marks its rejection as handled. A transient's rejection must stay unhandled if its caller
      // drops the promise.
      const isUnshared = binding.lifetime === 'transient' && types.isAsyncFunction(binding.factory)
      return isUnshared ? value.then() : value
    } finally {
      if (!this.hasReturned) this.end()
    }
  }

  /**
   * The factory's promise for a caller that has come along `path`. It rejects if the caller and the factory are
   * deadlocked.
   */
  promiseFor(promise: Promise<unknown>, path: readonly Binding[]): Promise<unknown> {
    const errorFor = (cycle: Build[]) => circularError(this.binding, bindingsOf(cycle, path))
    return callingBuilds().reduce(
      (result, caller) => this.awaitedBy(caller as this, result, errorFor),
      promise,
    )
  }

  override warn(message: string): void {
    this.resolver.warn(message)
  }

  #lastUntil(promise: Promise<unknown>): void {
    const settle = () => {
      this.end()
      this.dependencies?.removePending(this)
      for (const callback of this.onSettled.splice(0)) callback()
    }
    promise.then(settle, settle)
    this.hasReturned = true
    this.dependencies?.addPending(this)
    for (const caller of callingBuilds()) this.addWaiter(caller as this)
  }
}

function contextBuild(): Build | undefined {
  return runtime.contexts.getStore()?.build as Build | undefined
}

function nearestUnfinished(build: Build | undefined): Build | undefined {
  while (build?.isOver) build = build.parent
  return build
}

/**
 * The async factory in which the caller has resumed after an await, unless the caller has opened another scope since.
 */
export function resumedBuild(resolver: object): Build | undefined {
  let build = contextBuild()
  while (build && (build.isOver || !build.hasReturned)) build = build.parent
  return build?.resolver === resolver && build.scope === runtime.contexts.getStore()?.scope
    ? build
    : undefined
}

/** The contextual rules of the async factory that the caller is itself part of. */
export function resumedRules(resolver: object): Rules | undefined {
  const build = contextBuild()
  return build === resumedBuild(resolver) ? build?.rules : undefined
}

/**
 * The builds that may await what the caller resolves: those on the call stack, and the one that resumed after an await.
 */
function callingBuilds(): Build[] {
  const builds: Build[] = []
  for (let build = nearestUnfinished(contextBuild()); build; build = nearestUnfinished(build.parent)) {
    builds.push(build)
    if (build.hasReturned) break
  }
  return builds
}

/** The bindings of a cycle of builds, with those that lie between them. */
function bindingsOf(cycle: readonly Build[], lastPath: readonly Binding[]): Binding[] {
  return cycle.flatMap(({ binding }, index) => {
    const next = cycle[index + 1]?.path.slice(0, -1) ?? lastPath
    return next.includes(binding) ? next.slice(next.indexOf(binding)) : [binding]
  })
}
