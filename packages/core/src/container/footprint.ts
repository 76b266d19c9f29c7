import { enclosingLayer, type Layer, type Override } from '../isolation/layers.ts'
import { runtime } from '../runtime.ts'

/** Looks up the override that the caller sees for one service or one config path. */
export type Probe = () => Override | undefined

interface Reading {
  readonly input: unknown
  readonly probe: Probe
  readonly seen: Override | undefined
}

/** The footprint of the instance that the caller is building, if it is building one. */
export function activeFootprint(): Footprint | undefined {
  if (runtime.trackedBuilds === 0) return undefined
  const awaiting = runtime.contexts.getStore()?.footprint
  return runtime.footprint ?? (awaiting?.pendingIn ? awaiting : undefined)
}

/**
 * What an instance was built from: every service and config path that its construction read, and the
 * override, if any, that each had then. The instance is right for exactly those callers who see the same.
 *
 * Nothing here is `#private`, because footprints from two loaded copies of core meet.
 */
export class Footprint {
  readonly readings = new Map<unknown, Reading>()
  readonly watchers: ((reading: Reading) => void)[] = []
  usesScope = false
  /** While an async factory is still running, and may read more, the layer that started it. */
  pendingIn: Layer | undefined = undefined

  record(input: unknown, probe: Probe): void {
    if (!this.readings.has(input)) this.add({ input, probe, seen: probe() })
  }

  add(reading: Reading): void {
    if (this.readings.has(reading.input)) return
    this.readings.set(reading.input, reading)
    for (const watcher of this.watchers) watcher(reading)
  }

  /** Calls back with each reading so far, and with those that an async factory has yet to make. */
  watch(watcher: (reading: Reading) => void, lasting = this.pendingIn !== undefined): void {
    this.readings.forEach(watcher)
    if (lasting) this.watchers.push(watcher)
  }

  include(other: Footprint): void {
    other.watch((reading) => this.add(reading))
    this.usesScope ||= other.usesScope
  }

  fitsCaller(): boolean {
    if (this.pendingIn && this.pendingIn !== enclosingLayer()) return false
    for (const { probe, seen } of this.readings.values()) if (probe() !== seen) return false
    return true
  }

  /** Runs `build`, recording what it reads here and in the footprint of whoever asked for it. */
  track<Value>(build: () => Value): Value {
    const [outer, asker] = [runtime.footprint, activeFootprint()]
    runtime.footprint = this
    runtime.trackedBuilds++
    try {
      return build()
    } finally {
      runtime.trackedBuilds--
      runtime.footprint = outer
      asker?.include(this)
    }
  }

  /** As `track`, and goes on recording across the awaits of an async factory. */
  trackAcrossAwaits(build: () => unknown): unknown {
    return this.track(() => {
      const { app, scope, layer } = runtime.contexts.getStore() ?? {}
      const built = runtime.contexts.run({ app, scope, layer, footprint: this }, build)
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
