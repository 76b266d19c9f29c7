import { activeDependencies } from '../container/build-dependencies.ts'
import { ConfigError } from '../errors.ts'
import type { Layer, Override } from '../layers/layer.ts'
import { addOverride, readLayers, throwAmbiguous, writableLayer } from '../layers/layers.ts'
import { runtime } from '../state.ts'
import { overlaps, readPath, splitPath, withPath } from './paths.ts'
import { checkSection } from './sections.ts'
import type { AppConfig, ConfigValue, ConfigValueOr } from './types.ts'

interface ConfigOverride extends Override {
  readonly segments: readonly string[]
  readonly value: unknown
}

/** An application's configuration, read and written by dotted path. */
export class ConfigRepository {
  #tree: unknown

  /** @internal */
  constructor(config?: AppConfig) {
    this.replace(config)
  }

  /** @internal */
  replace(config: AppConfig = {}): void {
    if (typeof config !== 'object' || config === null || Array.isArray(config)) {
      throw new ConfigError('E_CONFIG_INVALID', 'The config must be an object with one section per service.')
    }
    this.#tree = { ...config }
  }

  /** The value at a path, or the fallback if it is `undefined`. */
  get<Path extends string>(path: Path): ConfigValue<Path>
  get<Path extends string, Fallback>(path: Path, fallback: Fallback): ConfigValueOr<Path, Fallback>
  get(path: string, fallback?: unknown): unknown {
    const segments = splitPath(path)
    activeDependencies()?.record(segments, () => this.#newestOverride(segments))
    const value = readPath(this.#treeFor(segments), segments)
    return value === undefined ? fallback : value
  }

  has(path: string): boolean {
    return this.get(path) !== undefined
  }

  /** Sets the value at a path. In a test, the change is that test's own. */
  set<Path extends string>(path: Path, value: ConfigValue<Path>): void {
    const segments = splitPath(path)
    const layer = writableLayer(`Config.set('${path}')`)
    // The new tree is computed for a test too, so that a path that cannot be set is refused here and not at some later
    // read.
    const tree = withPath(this.#tree, segments, value)
    if (layer.kind === 'process') {
      this.#tree = tree
      runtime.revision++
    } else {
      const override: ConfigOverride = { subject: this, layer, onRemove: new Set(), segments, value }
      addOverride(override)
    }
    checkSection(this, segments[0]!, readPath(tree, segments.slice(0, 1)))
  }

  /** @internal */
  warnOfUnknownKeys(): void {
    for (const [name, section] of Object.entries(this.#tree as object)) checkSection(this, name, section)
  }

  #overridesIn(layer: Layer, segments: readonly string[]): ConfigOverride[] {
    return (layer.overrides as ConfigOverride[]).filter(
      (override) => override.subject === this && overlaps(override.segments, segments),
    )
  }

  #newestOverride(segments: readonly string[]): ConfigOverride | undefined {
    if (runtime.overrideCount === 0) return undefined
    return readLayers(
      (layer) => this.#overridesIn(layer, segments).at(-1),
      (tests) =>
        throwAmbiguous(`of which at least one has changed the config at '${segments.join('.')}'`, tests),
    )
  }

  #treeFor(segments: readonly string[]): unknown {
    const overrides: ConfigOverride[] = []
    for (let layer = this.#newestOverride(segments)?.layer; layer; layer = layer.parent) {
      overrides.unshift(...this.#overridesIn(layer, segments))
    }
    return overrides.reduce((tree, override) => withPath(tree, override.segments, override.value), this.#tree)
  }
}
