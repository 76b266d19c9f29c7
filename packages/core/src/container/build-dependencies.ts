import { enclosingLayer } from '../isolation/layers.ts'
import type { Layer, Override } from '../isolation/types.ts'
import { runtime } from '../runtime.ts'

/** Looks up the override that the caller sees for one service or one config path. */
export type FindOverride = () => Override | undefined

interface Dependency {
  readonly input: unknown
  readonly findOverride: FindOverride
  readonly seen: Override | undefined
}

/** The dependencies so far of the instance that the caller is building, if it is building one. */
export function activeDependencies(): BuildDependencies | undefined {
  if (runtime.trackedBuilds === 0) return undefined
  const awaiting = runtime.contexts.getStore()?.dependencies
  return runtime.dependencies ?? (awaiting?.pendingIn ? awaiting : undefined)
}

/**
 * What an instance was built from: every service and config path that its construction read, and the
 * override, if any, that each had then. The instance is right for exactly those callers who see the same.
 *
 * Nothing here is `#private`, because two loaded copies of core use each other's instances.
 */
export class BuildDependencies {
  readonly byInput = new Map<unknown, Dependency>()
  readonly watchers: ((dependency: Dependency) => void)[] = []
  usesScope = false
  /** While an async factory is still running, and may read more, the layer that started it. */
  pendingIn: Layer | undefined = undefined

  record(input: unknown, findOverride: FindOverride): void {
    if (!this.byInput.has(input)) this.add({ input, findOverride, seen: findOverride() })
  }

  add(dependency: Dependency): void {
    if (this.byInput.has(dependency.input)) return
    this.byInput.set(dependency.input, dependency)
    for (const watcher of this.watchers) watcher(dependency)
  }

  /** Calls back with each dependency so far, and with those that an async factory has yet to read. */
  watch(watcher: (dependency: Dependency) => void, lasting = this.pendingIn !== undefined): void {
    this.byInput.forEach(watcher)
    if (lasting) this.watchers.push(watcher)
  }

  include(other: BuildDependencies): void {
    other.watch((dependency) => this.add(dependency))
    this.usesScope ||= other.usesScope
  }

  matchesCaller(): boolean {
    if (this.pendingIn && this.pendingIn !== enclosingLayer()) return false
    for (const { findOverride, seen } of this.byInput.values()) if (findOverride() !== seen) return false
    return true
  }

  /** Runs `build`, recording what it reads here and in the dependencies of whoever asked for it. */
  track<Value>(build: () => Value): Value {
    const [outer, asker] = [runtime.dependencies, activeDependencies()]
    runtime.dependencies = this
    runtime.trackedBuilds++
    try {
      return build()
    } finally {
      runtime.trackedBuilds--
      runtime.dependencies = outer
      asker?.include(this)
    }
  }

  /** As `track`, and goes on recording across the awaits of an async factory. */
  trackAcrossAwaits(build: () => unknown): unknown {
    return this.track(() => {
      const { app, scope, layer } = runtime.contexts.getStore() ?? {}
      const built = runtime.contexts.run({ app, scope, layer, dependencies: this }, build)
      const finish = () => {
        this.pendingIn = undefined
        runtime.trackedBuilds--
      }
      this.pendingIn = enclosingLayer()
      runtime.trackedBuilds++
      Promise.resolve(built).then(finish, finish)
      return built
    })
  }
}
