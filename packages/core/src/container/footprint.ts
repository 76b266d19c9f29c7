import type { Override } from '../isolation/layers.ts'
import { runtime } from '../runtime.ts'

/** Looks up the override that the caller sees for one service or one config path. */
export type Probe = () => Override | undefined

/**
 * What an instance was built from: every service and config path that its construction read, and the
 * override, if any, that each had then. The instance is right for exactly those callers who see the same.
 */
export class Footprint {
  readonly inputs = new Map<unknown, { probe: Probe; seen: Override | undefined }>()
  usesScope = false

  record(input: unknown, probe: Probe): void {
    if (!this.inputs.has(input)) this.inputs.set(input, { probe, seen: probe() })
  }

  include(other: Footprint): void {
    for (const [input, reading] of other.inputs) this.inputs.set(input, reading)
    this.usesScope ||= other.usesScope
  }

  get overrides(): Override[] {
    return [...this.inputs.values()].flatMap(({ seen }) => seen ?? [])
  }

  fitsCaller(): boolean {
    for (const { probe, seen } of this.inputs.values()) if (probe() !== seen) return false
    return true
  }

  /** Runs `build`, recording what it reads here and in the footprint of whoever asked for it. */
  track<Value>(build: () => Value): Value {
    const outer = runtime.footprint
    runtime.footprint = this
    try {
      return build()
    } finally {
      runtime.footprint = outer
      outer?.include(this)
    }
  }
}
