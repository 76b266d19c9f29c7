import { types } from 'node:util'
import { runtime, type Scope } from '../state.ts'
import { PendingWork } from '../time/pending-work.ts'
import { isPromise, type Binding } from './binding.ts'
import { activeDependencies } from './build-dependencies.ts'
import type { Rules } from './customisations.ts'
import { circularError } from './errors.ts'

/**
 * How long a circle must last if it passes through a scope that a factory has opened, in milliseconds. That is
 * likelier a request to the factory's server, which waits for the factory while the factory does not wait for it.
 */
const MIN_DEADLOCK_TIME_ACROSS_SCOPES = 3000

/**
 * One call of a factory that may be async. It is in the async context of all that the factory does, so that the
 * container still knows after an await who is asking. Once it is over, what the factory left running is on its own.
 */
export class Build extends PendingWork {
  readonly resolver: object
  readonly binding: Binding
  /** The bindings that led to it within its scope, outermost first and itself last. */
  readonly path: readonly Binding[]
  readonly rules: Rules | undefined
  readonly parent: Build | undefined = currentBuild()
  readonly scope: Scope | undefined = runtime.contexts.getStore()?.scope
  /** Those of the nearest instance that is cached, which may be its own. */
  readonly dependencies = activeDependencies()
  /** Whether the factory has returned a promise. Until then it is on the call stack. */
  hasReturned = false
  readonly onSettled: (() => void)[] = []

  constructor(resolver: object, path: readonly Binding[], rules: Rules | undefined) {
    super()
    const { parent, scope } = this
    this.resolver = resolver
    this.binding = path.at(-1)!
    this.path = parent && parent.scope !== scope ? path.slice(path.indexOf(parent.binding) + 1) : path
    this.rules = rules
  }

  /** Calls the factory. If that gives a promise, this build lasts until it settles. */
  run(create: () => unknown): unknown {
    // Each round would make a new instance, and so would never meet a promise that is already pending.
    for (let outer = this.parent; outer && outer.scope === this.scope; outer = outer.parent) {
      if (outer.binding === this.binding && !outer.isOver)
        throw circularError(this.binding, this.path.slice(0, -1))
    }
    const context = {
      app: undefined,
      scope: undefined,
      layer: undefined,
      ...runtime.contexts.getStore(),
      build: this,
    }
    try {
      const value = runtime.contexts.run(context, create)
      if (!isPromise(value)) return value
      this.#lastUntil(value)
      // Watching a promise handles its rejection. One that only its caller has must stay unhandled if they drop it.
      const isCallersAlone =
        this.binding.lifetime === 'transient' && types.isAsyncFunction(this.binding.factory)
      return isCallersAlone ? value.then() : value
    } finally {
      if (!this.hasReturned) this.end()
    }
  }

  /** Its promise for the caller, who has come along `path`. It rejects if this build is waiting for the caller. */
  promiseFor(promise: Promise<unknown>, path: readonly Binding[]): Promise<unknown> {
    const errorFor = (circle: Build[]) => circularError(this.binding, bindingsOf(circle, path))
    return callingBuilds().reduce(
      (result, caller) => this.awaitedBy(caller as this, result, errorFor, deadlockTimeOf(caller)),
      promise,
    )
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
    for (const caller of callingBuilds()) this.addWaiter(caller as this, deadlockTimeOf(caller))
  }
}

/** The innermost build that the caller is part of, and that is not over. */
function currentBuild(from = runtime.contexts.getStore()?.build): Build | undefined {
  let build = from
  while (build?.isOver) build = build.parent
  return build
}

/** The async factory that the caller goes on with after an await, unless it has opened a scope of its own since. */
export function resumedBuild(resolver: object): Build | undefined {
  const context = runtime.contexts.getStore()
  let build = context?.build
  while (build && (build.isOver || !build.hasReturned)) build = build.parent
  return build?.resolver === resolver && build.scope === context?.scope ? build : undefined
}

/** Those on the call stack, and the one that went on after an await. Each may wait for what the caller gets. */
function callingBuilds(): Build[] {
  const builds: Build[] = []
  for (let build = currentBuild(); build; build = build.parent && currentBuild(build.parent)) {
    builds.push(build)
    if (build.hasReturned) break
  }
  return builds
}

function deadlockTimeOf(caller: Build): number | undefined {
  return caller.scope === runtime.contexts.getStore()?.scope ? undefined : MIN_DEADLOCK_TIME_ACROSS_SCOPES
}

/** The bindings of a circle of builds, with those that lie between them. */
function bindingsOf(circle: readonly Build[], lastPath: readonly Binding[]): Binding[] {
  return circle.flatMap(({ binding }, index) => {
    const next = circle[index + 1]?.path.slice(0, -1) ?? lastPath
    return next.includes(binding) ? next.slice(next.indexOf(binding)) : [binding]
  })
}

/**
 * Whether to carry a build across awaits. Any function may return a promise, but following one costs more than a
 * small construction. So one that is built again and again is followed only until it has shown that it does not.
 */
export function needsFollowing(binding: Binding, rules: Rules | undefined, hasNoHooks: boolean): boolean {
  if (binding.lifetime === 'singleton' || binding.isAsync) return true
  if (!binding.factory) return binding.isAsync === undefined && !hasNoHooks
  return binding.isAsync === undefined || rules !== undefined || runtime.dependencies?.isSingleton === true
}
