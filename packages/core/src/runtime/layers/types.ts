/** An application, as far as a layer or an async context needs to know it. */
export interface AppState {
  readonly state: 'starting' | 'running' | 'stopping' | 'closed'
}

/**
 * What one test, one suite or the process has replaced. Layers form a tree: code sees its own layer
 * and those above it, and writes only to its own.
 */
export interface Layer {
  readonly kind: 'process' | 'suite' | 'test'
  readonly parent: Layer | undefined
  /** Set if it holds nothing itself, and only keeps its callers apart from the tests that are running. */
  readonly writesToParent?: true
  open: boolean
  app: AppState | undefined
  clock: TravelledTime | undefined
  preventsStrayCalls: boolean | undefined
  /** Oldest first. */
  readonly overrides: Override[]
  /** Run when the layer ends, newest first. One that throws fails the test. */
  readonly cleanups: (() => unknown)[]
}

/** A swapped service or a changed config value. */
export interface Override {
  /** The key of the service, or the config repository. */
  readonly subject: unknown
  readonly layer: Layer
  /** Run when the override is removed, to drop whatever was built from it. */
  readonly onRemove: Set<() => void>
}

/** The time in a layer: frozen, or running at a distance from the `Date` underneath. */
export type TravelledTime =
  | { readonly frozenAt: number }
  | { readonly offset: number; readonly source: DateConstructor }
