import { enclosingLayer } from '../layers/layers.ts'
import type { Layer, Override } from '../layers/types.ts'
import { runtime } from '../state.ts'
import type { Build } from './build.ts'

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
  if (runtime.dependencies) return runtime.dependencies
  let build = runtime.contexts.getStore()?.build
  while (build && !build.dependencies?.pendingIn) build = build.parent
  return build?.dependencies
}

/**
 * What an instance was built from: every service and config path that its construction read, and the
 * override, if any, that each had then. The instance is right for exactly those callers who see the same.
 *
 * Nothing here is `#private`, because two loaded copies of core use each other's instances.
 */
export class BuildDependencies {
  /** Made on first use: many scoped instances, which each request builds, read nothing. */
  byInput: Map<unknown, Dependency> | undefined = undefined
  readonly watchers: ((dependency: Dependency) => void)[] = []
  usesScope = false
  /** A singleton belongs to no scope, also if its factory has opened one. */
  isSingleton = false
  /** The async factories that its construction has started, and that have not settled. */
  pendingBuilds: Set<Build> | undefined = undefined
  /** While an async factory is still running, and may read more, the layer that started it. */
  pendingIn: Layer | undefined = undefined

  record(input: unknown, findOverride: FindOverride): void {
    if (!this.byInput?.has(input)) this.add({ input, findOverride, seen: findOverride() })
  }

  add(dependency: Dependency): void {
    if (this.byInput?.has(dependency.input)) return
    this.byInput ??= new Map()
    this.byInput.set(dependency.input, dependency)
    for (const watcher of this.watchers) watcher(dependency)
  }

  /** Calls back with each dependency so far, and with those that an async factory has yet to read. */
  watch(watcher: (dependency: Dependency) => void, lasting = this.pendingIn !== undefined): void {
    this.byInput?.forEach(watcher)
    if (lasting) this.watchers.push(watcher)
  }

  include(other: BuildDependencies): void {
    other.watch((dependency) => this.add(dependency))
    if (other.usesScope && !this.isSingleton) this.usesScope = true
  }

  matchesCaller(): boolean {
    if (this.pendingIn && this.pendingIn !== enclosingLayer()) return false
    for (const { findOverride, seen } of this.byInput?.values() ?? [])
      if (findOverride() !== seen) return false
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

  /** Only tests need to know what a factory reads after an await, and recording it slows every facade. */
  addPending(build: Build): void {
    ;(this.pendingBuilds ??= new Set()).add(build)
    if (this.pendingIn || !runtime.contextual) return
    this.pendingIn = enclosingLayer()
    runtime.trackedBuilds++
  }

  removePending(build: Build): void {
    this.pendingBuilds?.delete(build)
    if (this.pendingBuilds?.size !== 0) return
    this.pendingBuilds = undefined
    if (this.pendingIn) runtime.trackedBuilds--
    this.pendingIn = undefined
  }
}
