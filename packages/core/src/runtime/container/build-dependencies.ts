import { processWide } from '../copies/process-wide.ts'
import type { Layer, Override } from '../layers/layer.ts'
import { enclosingLayer } from '../layers/layers.ts'
import { runtime } from '../state.ts'

/** Looks up the override that the caller sees for one service or one config path. */
export type FindOverride = () => Override | undefined

interface Dependency {
  readonly input: unknown
  readonly findOverride: FindOverride
  readonly seen: Override | undefined
}

/** What this file knows of the `Build` in an async context. */
interface BuildLink {
  readonly parent: BuildLink | undefined
  readonly dependencies: BuildDependencies | undefined
}

/** The dependencies of the instance that is being built on the call stack. */
const tracking = processWide('@facade/core:build-dependencies', () => ({
  current: undefined as BuildDependencies | undefined,
}))

/** The dependencies so far of the instance that the caller is building, if it is building one. */
export function activeDependencies(): BuildDependencies | undefined {
  if (runtime.trackedBuilds === 0) return undefined
  if (tracking.current) return tracking.current
  let build = runtime.contexts.getStore()?.build as BuildLink | undefined
  while (build && !build.dependencies?.pendingIn) build = build.parent
  return build?.dependencies
}

/** Runs `callback` so that the instance under construction does not depend on what it reads. */
export function untracked<Result>(callback: () => Result): Result {
  const outer = tracking.current
  tracking.current = new BuildDependencies()
  try {
    return callback()
  } finally {
    tracking.current = outer
  }
}

/**
 * What an instance was built from: every service and config path that its construction read, and the override, if any,
 * that each had then. The instance is reused only for callers who see the same overrides.
 *
 * Nothing here is `#private`, because two loaded copies of core use each other's instances.
 */
export class BuildDependencies {
  /** The map is made on first use, because each request builds its scoped instances, and many of those read nothing. */
  byInput: Map<unknown, Dependency> | undefined = undefined
  readonly watchers: ((dependency: Dependency) => void)[] = []
  usesScope = false
  /** A singleton belongs to no scope, also if its factory has opened one. */
  isSingleton = false
  /** The async factories that the instance's construction has started, and that have not settled. */
  pendingBuilds: Set<BuildLink> | undefined = undefined
  /** The layer that started an async factory, for as long as that factory runs and may read more. */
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
    const [outer, asker] = [tracking.current, activeDependencies()]
    tracking.current = this
    runtime.trackedBuilds++
    try {
      return build()
    } finally {
      runtime.trackedBuilds--
      tracking.current = outer
      asker?.include(this)
    }
  }

  /**
   * Notes a pending async factory. What it reads after an await is recorded only in tests, because recording slows
   * every facade.
   */
  addPending(build: BuildLink): void {
    ;(this.pendingBuilds ??= new Set()).add(build)
    if (this.pendingIn || !runtime.contextual) return
    this.pendingIn = enclosingLayer()
    runtime.trackedBuilds++
  }

  removePending(build: BuildLink): void {
    this.pendingBuilds?.delete(build)
    if (this.pendingBuilds?.size !== 0) return
    this.pendingBuilds = undefined
    if (this.pendingIn) runtime.trackedBuilds--
    this.pendingIn = undefined
  }
}
